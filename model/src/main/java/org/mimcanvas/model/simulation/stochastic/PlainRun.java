package org.mimcanvas.model.simulation.stochastic;

import java.util.List;
import java.util.Locale;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.ReactionSystem;
import org.mimcanvas.model.network.Situation;
import org.mimcanvas.model.network.State;
import org.mimcanvas.model.rules.Tally;

/**
 * Gillespie's direct method, straight from the definition: each event works out every propensity of the state afresh.
 * It runs a term with infinitely many species, and is the reference for the fast simulators.
 */
public final class PlainRun extends Run {
    private static final int SLICE = 64;

    private final ReactionSystem system;
    private final List<Tally> nodes;
    private final int maxSpecies;
    private final Chance chance;
    private State state;
    private Situation situation;
    private List<NetworkReaction> reactions = List.of();
    private double[] cumulative = {};

    /** The nodes are tallies of this system, which no other run may be using if it works on demand. */
    public PlainRun(ReactionSystem system, List<Tally> nodes, int maxSpecies, Chance chance) {
        this.system = system;
        this.nodes = nodes;
        this.maxSpecies = maxSpecies;
        this.chance = chance;
        state = system.initial();
        situation = new Situation(system, state);
        schedule();
    }

    @Override
    public void advance(double until, long budget) {
        for (long left = Math.min(budget, SLICE); left > 0 && next <= until; left--) {
            double target = chance.uniform() * cumulative[cumulative.length - 1];
            int chosen = 0;
            while (cumulative[chosen] <= target) {
                chosen++;
            }
            state = state.after(reactions.get(chosen));
            situation = new Situation(system, state);
            events++;
            last = next;
            schedule();
        }
        for (int i = 0; i < state.size(); i++) {
            requireCountable((double) state.countAt(i));
        }
    }

    @Override
    public long amount(int node) {
        return situation.total(nodes.get(node).index());
    }

    @Override
    public long tally(int index) {
        return situation.total(index);
    }

    @Override
    public boolean truncated() {
        return system.truncated();
    }

    private void schedule() {
        reactions = system.reactionsAmong(state);
        if (system.speciesCount() > maxSpecies) {
            throw new LimitException(String.format(
                    Locale.ROOT,
                    "The run met more than the limit of %,d species. --max-species raises it.",
                    maxSpecies));
        }
        cumulative = new double[reactions.size()];
        double total = 0;
        for (int i = 0; i < cumulative.length; i++) {
            total += situation.propensity(reactions.get(i));
            cumulative[i] = total;
        }
        next = last + chance.waitAt(total);
    }
}
