package org.mimcanvas.model.network;

import java.util.List;

/**
 * One state of a system, with its tallies added up. This is the plain definition of "allowed" and of the propensity,
 * against which faster code is tested.
 */
public final class Situation {
    private final ReactionSystem system;
    private final State state;
    private final long[] totals;

    public Situation(ReactionSystem system, State state) {
        this.system = system;
        this.state = state;
        this.totals = new long[system.tallies().size()];
        for (int i = 0; i < state.size(); i++) {
            Weights weights = system.weights(state.speciesAt(i));
            for (int w = 0; w < weights.size(); w++) {
                totals[weights.indexAt(w)] += state.countAt(i) * weights.weightAt(w);
            }
        }
    }

    /** The tally in the whole state; for a node's tally, the node's amount. */
    public long total(int tally) {
        return tally < totals.length ? totals[tally] : 0;
    }

    /** The tally in the state without the molecules that the reaction uses up. */
    public long rest(int tally, NetworkReaction reaction) {
        long rest = total(tally);
        for (int i = reaction.firstUsedUp(); i < reaction.reactantCount(); i++) {
            rest -= system.weights(reaction.reactant(i)).weight(tally);
        }
        return rest;
    }

    public boolean holds(Condition condition, NetworkReaction reaction) {
        return condition.holds(tally -> rest(tally, reaction), this::total);
    }

    /** Whether the reactants are there and the contingencies allow it. Rates play no part. */
    public boolean allows(NetworkReaction reaction) {
        return state.holdsReactantsOf(reaction) && holds(reaction.condition(), reaction);
    }

    /** The steps that can be taken. */
    public List<NetworkReaction> allowed() {
        return system.reactionsAmong(state).stream().filter(this::allows).toList();
    }

    public double propensity(NetworkReaction reaction) {
        if (!allows(reaction)) {
            return 0;
        }
        double k = 0;
        for (RateTerm term : reaction.law().rate()) {
            if (holds(term.when(), reaction)) {
                long catalysts = term.catalyst() == RateTerm.UNCATALYSED ? 1 : rest(term.catalyst(), reaction);
                k += term.constant() * (double) catalysts;
            }
        }
        return k * reaction.selections(state::count);
    }
}
