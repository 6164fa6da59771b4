package org.mimcanvas.model.expression;

import java.util.List;
import java.util.function.Function;
import org.mimcanvas.model.expression.Expression.Operation;
import org.mimcanvas.model.expression.Expression.Variable;

/** The numbers from one to another. Arithmetic on intervals bounds an expression over a stretch of time. */
public record Interval(double low, double high) {
    /** Also stands for a value that may be undefined. */
    public static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    private static final Interval EITHER = new Interval(0, 1);

    public static Interval of(double value) {
        return between(value, value);
    }

    /** Holds every value that the expression takes while its variables stay in theirs. It may hold more. */
    public static Interval of(Expression expression, Function<Variable, Interval> ranges) {
        if (expression instanceof Variable variable) {
            return ranges.apply(variable);
        }
        if (!(expression instanceof Operation operation)) {
            return of(expression.evaluate(variable -> Double.NaN));
        }
        Operator operator = operation.operator();
        List<Interval> parts =
                operation.operands().stream().map(part -> of(part, ranges)).toList();
        if (parts.stream().allMatch(Interval::isPoint)) {
            return of(operator.apply(parts.stream().mapToDouble(Interval::low).toArray()));
        }
        Interval first = parts.get(0);
        if (operator == Operator.IF) {
            Interval test = first.truth();
            return test.isPoint()
                    ? parts.get(test.low == 1 ? 1 : 2)
                    : parts.get(1).hull(parts.get(2));
        }
        if (operator.unary() != null) {
            return first.under(operator);
        }
        Interval result = parts.stream().skip(1).reduce(first, (a, b) -> a.with(operator, b));
        return operator == Operator.AVG ? result.times(of(1.0 / parts.size())) : result;
    }

    public boolean isPoint() {
        return low == high;
    }

    public Interval hull(Interval other) {
        return new Interval(Math.min(low, other.low), Math.max(high, other.high));
    }

    public Interval plus(Interval other) {
        return between(low + other.low, high + other.high);
    }

    public Interval times(Interval other) {
        return between(product(low, other.low), product(low, other.high))
                .hull(between(product(high, other.low), product(high, other.high)));
    }

    /** An infinite end is never reached, so 0 times it is 0. */
    private static double product(double a, double b) {
        return a == 0 || b == 0 ? 0 : a * b;
    }

    private static Interval between(double a, double b) {
        return Double.isNaN(a) || Double.isNaN(b) ? ALL : new Interval(Math.min(a, b), Math.max(a, b));
    }

    private boolean holds(double value) {
        return low <= value && value <= high;
    }

    private Interval truth() {
        return !holds(0) ? of(1) : isPoint() ? of(0) : EITHER;
    }

    private Interval under(Operator function) {
        Interval ends = between(function.apply(low), function.apply(high));
        return switch (function) {
            case NOT -> of(1).with(Operator.SUBTRACT, truth());
            case ABS, COSH -> holds(0) ? ends.hull(of(function.apply(0))) : ends;
            case SIN -> wave(ends, Math.PI / 2);
            case COS -> wave(ends, 0);
            case TAN -> passes(Math.PI / 2, Math.PI) ? ALL : ends;
            default -> ends; // The others are monotone.
        };
    }

    private Interval wave(Interval ends, double crest) {
        return new Interval(
                passes(crest + Math.PI, 2 * Math.PI) ? -1 : ends.low, passes(crest, 2 * Math.PI) ? 1 : ends.high);
    }

    private boolean passes(double phase, double period) {
        return !(phase + period * Math.ceil((low - phase) / period) > high);
    }

    private Interval with(Operator operator, Interval other) {
        return switch (operator) {
            case MULTIPLY -> times(other);
            case DIVIDE -> times(other.reciprocal());
            case POWER -> power(other);
            case AND, OR -> truth().corners(operator, other.truth());
            case EQUAL, UNEQUAL -> high < other.low || other.high < low ? corners(operator, other) : EITHER;
            default -> corners(operator, other); // The others are monotone in each operand.
        };
    }

    private Interval reciprocal() {
        if (low == 0 && high > 0) {
            return new Interval(1 / high, Double.POSITIVE_INFINITY);
        }
        return holds(0) ? ALL : between(1 / low, 1 / high);
    }

    private Interval power(Interval exponent) {
        if (low >= 0) {
            return corners(Operator.POWER, exponent);
        }
        if (!exponent.isPoint() || exponent.low != Math.rint(exponent.low) || (exponent.low < 0 && holds(0))) {
            return ALL;
        }
        Interval ends = corners(Operator.POWER, exponent);
        return holds(0) ? ends.hull(of(Math.pow(0, exponent.low))) : ends;
    }

    private Interval corners(Operator operator, Interval other) {
        return between(operator.apply(low, other.low), operator.apply(low, other.high))
                .hull(between(operator.apply(high, other.low), operator.apply(high, other.high)));
    }
}
