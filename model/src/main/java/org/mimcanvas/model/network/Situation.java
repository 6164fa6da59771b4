package org.mimcanvas.model.network;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.expression.Expression.Variable;
import org.mimcanvas.model.expression.Interval;
import org.mimcanvas.model.rules.Condition;
import org.mimcanvas.model.rules.ReactantAmount;
import org.mimcanvas.model.rules.TallyAmount;
import org.mimcanvas.model.rules.Weights;

/** One state of a system, with its tallies added up: what it allows, and at what propensities. */
public final class Situation {
    private final ReactionSystem system;
    private final State state;
    private final long[] totals;
    private @Nullable StochasticRates rates;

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
        return total(tally) - system.usedUp(reaction, tally);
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

    /** At time 0. */
    public double propensity(NetworkReaction reaction) {
        return propensity(reaction, 0);
    }

    public double propensity(NetworkReaction reaction, double time) {
        double selections = reaction.selections(state::count);
        return selections == 0
                ? 0
                : selections
                        * rates().rate(
                                        reaction.law(),
                                        reaction.reactantCount(),
                                        counts(reaction),
                                        tally -> system.usedUp(reaction, tally),
                                        time);
    }

    /** Holds all its values at these times. */
    public Interval propensityOver(NetworkReaction reaction, Interval times) {
        return Interval.of(reaction.selections(state::count))
                .times(rates().rateOver(
                                reaction.law(),
                                reaction.reactantCount(),
                                counts(reaction),
                                tally -> system.usedUp(reaction, tally),
                                times));
    }

    private ToDoubleFunction<Variable> counts(NetworkReaction reaction) {
        return input -> (double)
                (input instanceof TallyAmount amount
                        ? total(amount.tally())
                        : state.count(reaction.reactant(((ReactantAmount) input).position())));
    }

    private StochasticRates rates() {
        if (rates == null) {
            rates = system.rates();
        }
        return rates;
    }
}
