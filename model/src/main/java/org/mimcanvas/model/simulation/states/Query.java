package org.mimcanvas.model.simulation.states;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.network.ReactionSystem;
import org.mimcanvas.model.network.State;
import org.mimcanvas.model.rules.Tally;

/** Comparisons of node amounts, joined by and and or. Each "not" has been pushed into its comparisons. */
public sealed interface Query {
    /** Some amounts, less some others, add up to at least this much. Every comparison is one or two of these. */
    record AtLeast(List<Tally> plus, List<Tally> minus, long least) implements Query {
        /** Takes each tally's value. */
        public long sum(IntToLongFunction amounts) {
            long sum = 0;
            for (Tally tally : plus) {
                sum += amounts.applyAsLong(tally.index());
            }
            for (Tally tally : minus) {
                sum -= amounts.applyAsLong(tally.index());
            }
            return sum;
        }

        public Stream<Tally> tallies() {
            return Stream.concat(plus.stream(), minus.stream());
        }

        @Override
        public String toString() {
            return plus.isEmpty() ? side(minus, 0) + " <= " + -least : side(plus, -least) + " >= " + side(minus, least);
        }

        private static String side(List<Tally> tallies, long number) {
            Stream<String> constant =
                    number > 0 || tallies.isEmpty() ? Stream.of(Long.toString(Math.max(0, number))) : Stream.empty();
            return Stream.concat(tallies.stream().map(Tally::name), constant).collect(Collectors.joining(" + "));
        }
    }

    record All(List<Query> parts) implements Query {}

    record Any(List<Query> parts) implements Query {}

    /** The query is at fault, and not the model that it asks about. */
    final class Malformed extends InputException {
        private static final long serialVersionUID = 1L;

        Malformed(String message) {
            super(message);
        }
    }

    /** Takes each tally's value. */
    default boolean holds(IntToLongFunction amounts) {
        return !isRuledOut(sum -> sum.sum(amounts) < sum.least());
    }

    /** Whether it cannot hold, given which of its sums cannot. */
    default boolean isRuledOut(Predicate<AtLeast> sums) {
        if (this instanceof AtLeast sum) {
            return sums.test(sum);
        }
        return this instanceof All
                ? parts().stream().anyMatch(part -> part.isRuledOut(sums))
                : parts().stream().allMatch(part -> part.isRuledOut(sums));
    }

    /** None for a sum. */
    default List<Query> parts() {
        return List.of();
    }

    default Stream<AtLeast> sums() {
        return this instanceof AtLeast sum ? Stream.of(sum) : parts().stream().flatMap(Query::sums);
    }

    default Query not() {
        if (this instanceof AtLeast sum) {
            return new AtLeast(/* plus= */ sum.minus(), /* minus= */ sum.plus(), 1 - sum.least());
        }
        List<Query> negated = parts().stream().map(Query::not).toList();
        return this instanceof All ? new Any(negated) : new All(negated);
    }

    /**
     * Reads a query such as {@code mRNA >= 2 and not pRb = 0}.
     *
     * @param nodes finds the node that an id or a name stands for
     * @throws Malformed with the column of the fault
     */
    static Query parse(String text, Function<String, Tally> nodes) {
        return new QueryParser(text, nodes, false).query();
    }

    /** Likewise, where a node without a comparison stands for at least one of it. */
    static Query parseWithLoneNodes(String text, Function<String, Tally> nodes) {
        return new QueryParser(text, nodes, true).query();
    }

    default Predicate<State> in(ReactionSystem system) {
        return state -> holds(tally -> {
            long amount = 0;
            for (int i = 0; i < state.size(); i++) {
                amount += state.countAt(i) * system.weights(state.speciesAt(i)).weight(tally);
            }
            return amount;
        });
    }
}
