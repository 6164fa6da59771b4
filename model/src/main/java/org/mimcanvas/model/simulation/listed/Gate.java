package org.mimcanvas.model.simulation.listed;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.mimcanvas.model.network.Condition;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.RateTerm;

/** The factor that contingencies put on a rate: 0 unless their condition holds, otherwise 1 or the catalysts' number. */
final class Gate {
    /**
     * All that a gate depends on, so that reactions can share one.
     *
     * @param usedUp how much of a tally the reactants take out of the rest, where that matters and is not 0
     */
    record Key(Condition condition, int catalyst, Map<Integer, Integer> usedUp) {
        static Key of(Network network, NetworkReaction reaction, RateTerm term) {
            Key key = new Key(reaction.condition().and(term.when()), term.catalyst(), new HashMap<>());
            key.noteUse(network, reaction, key.condition);
            if (key.catalyst != RateTerm.UNCATALYSED) {
                key.noteUse(network, reaction, new Condition.Present(key.catalyst));
            }
            return key;
        }

        boolean isOpen() {
            return condition.isAlways() && catalyst == RateTerm.UNCATALYSED;
        }

        private void noteUse(Network network, NetworkReaction reaction, Condition part) {
            if (part instanceof Condition.Present present) {
                int used = 0;
                for (int i = reaction.firstUsedUp(); i < reaction.reactantCount(); i++) {
                    used += network.weights(reaction.reactant(i)).weight(present.tally());
                }
                if (used > 0) {
                    usedUp.put(present.tally(), used);
                }
            } else {
                partsOf(part).forEach(inner -> noteUse(network, reaction, inner));
            }
        }
    }

    /** A comparison of a variable with a threshold; or, with no variable, a conjunction. Either may be negated. */
    private static final class Test {
        private final int variable;
        private final double threshold;
        private final Test[] parts;
        private final boolean negated;

        Test(int variable, double threshold, Test[] parts, boolean negated) {
            this.variable = variable;
            this.threshold = threshold;
            this.parts = parts;
            this.negated = negated;
        }

        boolean holds(double[] values) {
            if (variable != NONE) {
                return (values[variable] > threshold) != negated;
            }
            for (Test part : parts) {
                if (!part.holds(values)) {
                    return negated;
                }
            }
            return !negated;
        }
    }

    private static final int NONE = -1;

    private final int variable;
    private final Set<Integer> inputs = new LinkedHashSet<>();
    private final Test test;
    private final int catalysts;
    private final double catalystsUsedUp;

    /** {@code tallies} gives the variable of a tally. */
    Gate(Key key, Variables variables, IntUnaryOperator tallies) {
        test = compile(key.condition, false, key, tallies);
        catalysts = key.catalyst == RateTerm.UNCATALYSED ? variables.one() : tallies.applyAsInt(key.catalyst);
        catalystsUsedUp = key.usedUp.getOrDefault(key.catalyst, 0);
        inputs.add(catalysts);
        variable = variables.add(0);
    }

    /** Where a run keeps the gate's value. */
    int variable() {
        return variable;
    }

    Set<Integer> inputs() {
        return inputs;
    }

    /** Says whether the value has changed. */
    boolean refresh(double[] values) {
        double value =
                test.holds(values) && values[catalysts] > catalystsUsedUp ? values[catalysts] - catalystsUsedUp : 0;
        boolean changed = value != values[variable];
        values[variable] = value;
        return changed;
    }

    private Test compile(Condition condition, boolean negated, Key key, IntUnaryOperator tallies) {
        if (condition instanceof Condition.Present present) {
            int input = tallies.applyAsInt(present.tally());
            inputs.add(input);
            return new Test(input, key.usedUp.getOrDefault(present.tally(), 0), new Test[0], negated);
        }
        if (condition instanceof Condition.Absent absent) {
            int input = tallies.applyAsInt(absent.tally());
            inputs.add(input);
            return new Test(input, 0, new Test[0], !negated);
        }
        if (condition instanceof Condition.Not not) {
            return compile(not.part(), !negated, key, tallies);
        }
        // By De Morgan's law, a disjunction is the negated conjunction of its negated parts.
        boolean any = condition instanceof Condition.Any;
        Test[] parts = partsOf(condition).stream()
                .map(part -> compile(part, any, key, tallies))
                .toArray(Test[]::new);
        return new Test(NONE, 0, parts, negated != any);
    }

    private static List<Condition> partsOf(Condition condition) {
        if (condition instanceof Condition.All all) {
            return all.parts();
        }
        if (condition instanceof Condition.Any any) {
            return any.parts();
        }
        return condition instanceof Condition.Not not ? List.of(not.part()) : List.of();
    }
}
