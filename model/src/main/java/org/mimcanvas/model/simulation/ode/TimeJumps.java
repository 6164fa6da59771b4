package org.mimcanvas.model.simulation.ode;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.Expression.Operation;
import org.mimcanvas.model.expression.Expression.Symbol;
import org.mimcanvas.model.expression.Interval;
import org.mimcanvas.model.expression.Operator;

/** Finds the times at which rates jump or bend. A solver at rest takes long steps, and would pass a short pulse unseen. */
final class TimeJumps {

    /** Two times, as close as can be, on either side of a jump. */
    record Jump(double before, double after) {}

    /** Of one search. Interval arithmetic never settles a test such as {@code time - time > 0}. */
    private static final int MOST_PROBES = 20_000;

    /** Each depends on the time alone, and moves only in jumps. */
    private final Set<Expression> tests = new LinkedHashSet<>();

    private boolean timed;
    private int probes;

    void add(Expression rate) {
        timed |= rate.equals(Symbol.TIME);
        if (rate instanceof Operation operation) {
            operation.operands().forEach(this::add);
            testsOf(operation).stream()
                    .filter(test -> test.variables().equals(Set.of(Symbol.TIME)))
                    .forEach(tests::add);
        }
    }

    private static List<Expression> testsOf(Operation operation) {
        return switch (operation.operator()) {
            case AT_MOST, AT_LEAST, LESS, GREATER, SIGN, RINT, FLOOR, CEIL -> List.of(operation);
            case ABS -> List.of(Operator.SIGN.of(operation.operand(0)));
            case MIN, MAX ->
                operation.operands().stream()
                        .skip(1)
                        .map(other -> Operator.LESS.of(operation.operand(0), other))
                        .toList();
            default -> List.of();
        };
    }

    /** Whether any rate depends on the time. */
    boolean isTimed() {
        return timed;
    }

    /** The first between these times, if there is one. */
    @Nullable
    Jump next(double from, double to) {
        Jump first = null;
        for (Expression test : tests) {
            probes = 0;
            Jump found = search(test, from, first == null ? to : first.after);
            first = found == null ? first : found;
        }
        return first;
    }

    private @Nullable Jump search(Expression test, double from, double to) {
        if (++probes > MOST_PROBES
                || Interval.of(test, time -> new Interval(from, to)).isPoint()) {
            return null;
        }
        if (to - from <= Math.max(1e-30, Math.ulp(to))) {
            return test.evaluate(time -> from) == test.evaluate(time -> to) ? null : new Jump(from, to);
        }
        double middle = from + (to - from) / 2;
        Jump early = search(test, from, middle);
        return early != null ? early : search(test, middle, to);
    }
}
