package org.mimcanvas.model.simulation.listed;

import org.mimcanvas.model.network.Weights;
import org.mimcanvas.model.simulation.stochastic.Chance;
import org.mimcanvas.model.simulation.stochastic.Run;

/** The state of a run over a listed network. The two kinds differ in how they draw a channel. */
abstract class ListedRun extends Run {
    /** So few events cannot take an amount from within its limit past what a double holds exactly. */
    static final int SLICE = 1 << 15;

    final ListedSimulator model;
    final Chance chance;
    final double[] values;
    private long checked = -SLICE;

    ListedRun(ListedSimulator model, Chance chance) {
        this.model = model;
        this.chance = chance;
        values = model.initialValues.clone();
    }

    abstract void fire(double until, int budget);

    @Override
    public final void advance(double until, long budget) {
        if (events - checked >= SLICE) {
            checked = events;
            for (double value : values) {
                requireCountable(value);
            }
        }
        fire(until, (int) Math.min(budget, SLICE));
    }

    @Override
    public final long amount(int node) {
        Weights species = model.network.speciesIn(model.nodes().get(node).index());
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
