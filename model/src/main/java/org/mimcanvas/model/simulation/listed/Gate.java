package org.mimcanvas.model.simulation.listed;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.Interval;
import org.mimcanvas.model.network.RateFactor;

/** A {@link RateFactor} tied to the variables of a run, one of which keeps its value. */
final class Gate {
    /** All that a gate depends on, so that reactions can share one. The lists go by the factor's inputs. */
    record Key(RateFactor factor, List<Integer> variables, List<Integer> usedUp) {}

    final RateFactor factor;

    /** To name in an error. */
    final Expression rate;

    private final int variable;
    private final int[] slots;
    private final double[] usedUp;

    Gate(Key key, Expression rate, Variables variables) {
        this.factor = key.factor;
        this.rate = rate;
        slots = key.variables.stream().mapToInt(Integer::intValue).toArray();
        usedUp = key.usedUp.stream().mapToDouble(Integer::doubleValue).toArray();
        variable = variables.add(0);
    }

    /** Where a run keeps the gate's value. */
    int variable() {
        return variable;
    }

    Set<Integer> inputs() {
        return Arrays.stream(slots).boxed().collect(Collectors.toSet());
    }

    /** For one that does not depend on the time. Says whether the value has changed. */
    boolean refresh(double[] values) {
        double value = at(values, 0);
        boolean changed = value != values[variable];
        values[variable] = value;
        return changed;
    }

    double at(double[] values, double time) {
        return factor.at(values, slots, usedUp, time);
    }

    Interval over(double[] values, Interval times) {
        return factor.over(values, slots, usedUp, times);
    }
}
