package org.mimcanvas.model.simulation.listed;

import java.util.Arrays;
import org.mimcanvas.model.rules.Weights;
import org.mimcanvas.model.simulation.stochastic.Chance;
import org.mimcanvas.model.simulation.stochastic.Run;

/** The state of a run over a listed network. The kinds differ in how they draw a channel. */
public abstract class ListedRun extends Run {
    /** So few events cannot take an amount from within its limit past what a double holds exactly. */
    static final int SLICE = 1 << 15;

    final ListedSimulator model;
    final Chance chance;
    final double[] values;
    private long checked = -SLICE;

    ListedRun(ListedSimulator model, Chance chance, double[] values, double time) {
        this.model = model;
        this.chance = chance;
        this.values = values;
        last = time;
    }

    abstract void fire(double until, int budget);

    @Override
    public final void advance(double until, long budget) {
        if (events - checked >= SLICE) {
            checked = events;
            for (int species = 0; species < model.network.speciesCount(); species++) {
                requireCountable(values[species]);
            }
        }
        fire(until, (int) Math.min(budget, SLICE));
    }

    @Override
    public final long amount(int node) {
        return tally(model.nodes().get(node).index());
    }

    /** By species. */
    public final long[] counts() {
        return Arrays.stream(values, 0, model.network.speciesCount())
                .mapToLong(count -> (long) count)
                .toArray();
    }

    @Override
    public final long tally(int index) {
        Weights species = model.network.speciesIn(index);
        double amount = 0;
        for (int i = 0; i < species.size(); i++) {
            amount += values[species.indexAt(i)] * species.weightAt(i);
        }
        requireCountable(amount);
        return (long) amount;
    }

    @Override
    public final boolean truncated() {
        return model.network.truncated();
    }

    /** Fires one reaction of the channel, and gives the variables that it changed. */
    final int[] react(int channel) {
        Pool pool = model.channels[channel].pool();
        int only = pool.only();
        Variables.Change change = model.changes[only >= 0 ? only : pool.draw(values, chance)];
        int[] changed = change.variables();
        double[] amounts = change.amounts();
        for (int i = 0; i < changed.length; i++) {
            values[changed[i]] += amounts[i];
        }
        return changed;
    }
}
