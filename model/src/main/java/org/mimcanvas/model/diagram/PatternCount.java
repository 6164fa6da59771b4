package org.mimcanvas.model.diagram;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * An observable that counts what fits some patterns, and adds those counts up. An expression can use its id as it does
 * a node's.
 *
 * @param complexes whether it counts the complexes that a pattern fits, as BNGL's {@code Species}; otherwise every way
 *     in which it fits, as {@code Molecules}
 */
public record PatternCount(String id, boolean complexes, List<PatternCount.Summand> summands) {

    /** How the number of ways in which a pattern fits one complex compares with a number. */
    public enum Relation {
        EQUAL,
        UNEQUAL,
        LESS,
        AT_MOST,
        MORE,
        AT_LEAST;

        public boolean holds(long ways, long number) {
            return switch (this) {
                case EQUAL -> ways == number;
                case UNEQUAL -> ways != number;
                case LESS -> ways < number;
                case AT_MOST -> ways <= number;
                case MORE -> ways > number;
                case AT_LEAST -> ways >= number;
            };
        }
    }

    /** A pattern, which counts only in complexes where the relation holds: BNGL's {@code R==2}. */
    public record Summand(ComplexPattern pattern, Relation relation, int number) {

        /** In any complex that it fits. */
        public static Summand of(ComplexPattern pattern) {
            return new Summand(pattern, Relation.MORE, 0);
        }

        public boolean isPlain() {
            return relation == Relation.MORE && number == 0;
        }
    }

    public PatternCount {
        summands = List.copyOf(summands);
    }

    public PatternCount mapIds(UnaryOperator<String> ids) {
        return new PatternCount(
                ids.apply(id),
                complexes,
                summands.stream()
                        .map(each -> new Summand(each.pattern().mapIds(ids), each.relation(), each.number()))
                        .toList());
    }
}
