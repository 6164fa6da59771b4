package org.mimcanvas.translator.formats.sbml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.Expression.Constant;
import org.mimcanvas.model.expression.Expression.Symbol;
import org.mimcanvas.model.expression.Operator;
import org.mimcanvas.translator.formats.names.AsciiIds;
import org.sbml.jsbml.Event;
import org.sbml.jsbml.EventAssignment;
import org.sbml.jsbml.Model;
import org.sbml.jsbml.Parameter;
import org.sbml.jsbml.Trigger;

/** Timed changes as events, one for each stage after the first. What differs between stages hangs on a counter. */
final class SbmlEvents {
    private final Model model;
    private final AsciiIds ids;
    private final List<Event> events = new ArrayList<>();
    private final List<Double> times;
    private String counter = "";

    /** The times are those at which the later stages start. */
    SbmlEvents(Model model, AsciiIds ids, List<Double> times) {
        this.model = model;
        this.ids = ids;
        this.times = times;
        for (double time : times) {
            Event event = model.createEvent(ids.fresh("change at " + Expression.of(time)));
            event.setUseValuesFromTriggerTime(true);
            Trigger trigger = event.createTrigger(false, true);
            trigger.setMath(MathMl.truth(Operator.AT_LEAST.of(Symbol.TIME, Expression.of(time))));
            events.add(event);
        }
    }

    boolean any() {
        return !events.isEmpty();
    }

    /** One expression that is each of these in its stage. */
    Expression byStage(List<Expression> each) {
        Expression merged = each.get(each.size() - 1);
        for (int stage = each.size() - 2; stage >= 0; stage--) {
            if (!each.get(stage).equals(each.get(stage + 1))) {
                merged = Operator.IF.of(Operator.AT_MOST.of(counter(), Expression.of(stage)), each.get(stage), merged);
            }
        }
        return merged;
    }

    /** At the start of a stage, which is not the first. */
    void assign(int stage, String id, Expression value) {
        EventAssignment assignment = events.get(stage - 1).createEventAssignment();
        assignment.setVariable(id);
        assignment.setMath(MathMl.number(value));
    }

    /**
     * Writes what the start of a stage does to the amounts. Adding, setting and knocking out make each new amount a number
     * plus multiples of the old ones, and those are found by trying one species at a time.
     */
    void enter(
            int stage,
            UnaryOperator<double[]> entry,
            SbmlAmounts before,
            SbmlAmounts after,
            UnaryOperator<Expression> scaled,
            Progress progress) {
        int size = before.species.size();
        double[] base = entry.apply(new double[size]);
        double[] mixed = new double[size];
        double[] expected = base.clone();
        Map<String, Expression> amounts = new LinkedHashMap<>();
        before.species.forEach(id -> amounts.put(id, Constant.ZERO));
        for (int to = 0; to < base.length; to++) {
            amounts.put(after.species.get(to), scaled.apply(Expression.of(base[to])));
        }
        for (int from = 0; from < size; from++) {
            progress.report((double) from / size, "Writing timed changes");
            double[] one = new double[size];
            one[from] = 1;
            mixed[from] = 2 + from % 7;
            double[] moved = entry.apply(one);
            for (int to = 0; to < base.length; to++) {
                double share = Math.rint((moved[to] - base[to]) * 1024) / 1024;
                if (share != 0) {
                    expected[to] += share * mixed[from];
                    amounts.merge(
                            after.species.get(to), new Symbol(before.species.get(from)).times(share), Expression::plus);
                }
            }
        }
        double[] actual = entry.apply(mixed);
        for (int to = 0; to < base.length; to++) {
            if (Math.abs(actual[to] - expected[to]) > 1e-9 * Math.abs(actual[to])) {
                throw new InputException(
                        "The change at time " + Expression.of(times.get(stage - 1)) + " cannot be written as an SBML"
                                + " event, since what it does to " + after.network.name(to)
                                + " depends on which of two amounts is smaller."
                                + " Make it at the start, or leave it out.");
            }
        }
        amounts.forEach((id, amount) -> {
            if (!amount.equals(new Symbol(id))) {
                assign(stage, id, amount);
            }
        });
    }

    private Symbol counter() {
        if (counter.isEmpty()) {
            counter = ids.fresh("changes made");
            Parameter parameter = model.createParameter(counter);
            parameter.setValue(0);
            parameter.setConstant(false);
            parameter.setUnits("dimensionless");
            for (int stage = 1; stage <= events.size(); stage++) {
                assign(stage, counter, Expression.of(stage));
            }
        }
        return new Symbol(counter);
    }
}
