package org.mimcanvas.model.network;

import static org.mimcanvas.model.expression.Expression.Constant.ONE;
import static org.mimcanvas.model.expression.Expression.Constant.ZERO;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.Expression.Symbol;
import org.mimcanvas.model.expression.Expression.Variable;
import org.mimcanvas.model.expression.Interval;
import org.mimcanvas.model.expression.Operator;
import org.mimcanvas.model.rules.Condition;
import org.mimcanvas.model.rules.RateTerm;
import org.mimcanvas.model.rules.ReactantAmount;
import org.mimcanvas.model.rules.TallyAmount;

/**
 * What the state and the time do to one term of a rate, for whole molecules. Every stochastic method works its
 * propensities out here. Threads may share it.
 *
 * <p>It reads its {@link #inputs} from a caller's own array: input i is {@code values[slots[i]]}, in molecules, and
 * the reactants take {@code usedUp[i]} of it out of the rest.
 */
public final class RateFactor {
    /** A comparison of an input with 0, in the rest or in the whole; or, with no input, a conjunction. */
    private static final class Test {
        private final int input;
        private final boolean inRest;
        private final Test[] parts;
        private final boolean negated;

        Test(int input, boolean inRest, Test[] parts, boolean negated) {
            this.input = input;
            this.inRest = inRest;
            this.parts = parts;
            this.negated = negated;
        }

        boolean holds(double[] values, int[] slots, double[] usedUp) {
            if (input != NONE) {
                return (values[slots[input]] > (inRest ? usedUp[input] : 0)) != negated;
            }
            for (Test part : parts) {
                if (!part.holds(values, slots, usedUp)) {
                    return negated;
                }
            }
            return !negated;
        }

        /** Whether it can have that outcome, for some molecules being used up. */
        boolean may(boolean outcome, double[] values, int[] slots) {
            boolean plain = outcome != negated;
            if (input != NONE) {
                return plain ? values[slots[input]] > 0 : inRest || values[slots[input]] <= 0;
            }
            for (Test part : parts) {
                if (part.may(plain, values, slots) != plain) {
                    return !plain;
                }
            }
            return plain;
        }
    }

    /** Place 0 is the time; then each input has two, for the whole and for the rest. */
    private record Place(int index) implements Variable {}

    private static final int NONE = -1;

    /** A rate such as 1 − a − b may miss 0 by a rounding error. */
    private static final double ROUNDING = -1e-12;

    private final List<Variable> inputs = new ArrayList<>();
    private final double unit;
    private final Test test;
    private final int catalyst;
    private final Expression formula;
    private final Expression.@Nullable Compiled compiled;
    private final boolean timed;

    /** The rate is over the time, {@link TallyAmount} and {@link ReactantAmount} alone. */
    RateFactor(Condition when, int catalyst, Expression rate, double moleculesPerUnit) {
        unit = 1 / moleculesPerUnit;
        boolean graded = when.isGraded();
        test = test(graded ? when.possible() : when, false);
        this.catalyst = catalyst == RateTerm.UNCATALYSED ? NONE : input(new TallyAmount(catalyst));
        timed = rate.variables().contains(Symbol.TIME);
        formula = rate.substitute(each -> each.equals(Symbol.TIME)
                        ? new Place(0)
                        : count(each, false).times(unit))
                .times(graded ? new Degree(this::degree).of(when) : ONE);
        ToIntFunction<Variable> places = variable -> ((Place) variable).index();
        compiled = formula.is(1) ? null : formula.compile(places);
    }

    /** The ways to pick one more molecule from each input, after so many of its kind, in no particular order. */
    public static RateFactor picking(List<Integer> taken) {
        Expression ways = ONE;
        for (int i = 0; i < taken.size(); i++) {
            Expression left = Operator.MAX.of(ZERO, new ReactantAmount(i).minus(Expression.of(taken.get(i))));
            ways = ways.times(left.over(Expression.of(taken.get(i) + 1)));
        }
        return new RateFactor(Condition.always(), RateTerm.UNCATALYSED, ways, 1);
    }

    /** Each is a {@link TallyAmount} or a {@link ReactantAmount}. */
    public List<Variable> inputs() {
        return inputs;
    }

    /** Whether it is always 1. */
    public boolean isOne() {
        return inputs.isEmpty() && compiled == null && !test.negated;
    }

    public boolean dependsOnTime() {
        return timed;
    }

    /** Whether it holds a formula, which may turn negative or not finite. */
    public boolean hasFormula() {
        return compiled != null;
    }

    /** Where the reactants are there, the caller passes this through {@link StochasticRates#requireRate}. */
    public double at(double[] values, int[] slots, double[] usedUp, double time) {
        if (!test.holds(values, slots, usedUp)) {
            return 0;
        }
        double catalysts = catalyst == NONE ? 1 : Math.max(0, values[slots[catalyst]] - usedUp[catalyst]);
        if (compiled == null || catalysts == 0) {
            return catalysts;
        }
        double[] places = new double[1 + 2 * slots.length];
        places[0] = time;
        for (int i = 0; i < slots.length; i++) {
            places[1 + 2 * i] = values[slots[i]];
            places[2 + 2 * i] = Math.max(0, values[slots[i]] - usedUp[i]);
        }
        double value = compiled.at(places);
        return value < 0 && value > ROUNDING ? 0 : catalysts * value;
    }

    /** Holds all its values at these times. Without {@code usedUp}, that is for any choice of reactants. */
    public Interval over(double[] values, int[] slots, double @Nullable [] usedUp, Interval times) {
        if (usedUp == null ? !test.may(true, values, slots) : !test.holds(values, slots, usedUp)) {
            return Interval.of(0);
        }
        Interval catalysts = catalyst == NONE ? Interval.of(1) : rest(catalyst, values, slots, usedUp);
        if (catalysts.high() == 0) {
            return catalysts;
        }
        Interval range = catalysts.times(Interval.of(formula, variable -> {
            int place = ((Place) variable).index() - 1;
            if (place < 0) {
                return times;
            }
            return place % 2 == 0 ? Interval.of(values[slots[place / 2]]) : rest(place / 2, values, slots, usedUp);
        }));
        return usedUp == null && test.may(false, values, slots) ? range.hull(Interval.of(0)) : range;
    }

    private static Interval rest(int input, double[] values, int[] slots, double @Nullable [] usedUp) {
        double whole = values[slots[input]];
        return usedUp == null ? new Interval(0, whole) : Interval.of(Math.max(0, whole - usedUp[input]));
    }

    private int input(Variable variable) {
        if (!inputs.contains(variable)) {
            inputs.add(variable);
        }
        return inputs.indexOf(variable);
    }

    private Expression count(Variable variable, boolean inRest) {
        return new Place(2 * input(variable) + (inRest ? 2 : 1));
    }

    /** The amount occurs once in a graded one, so that it can neither overflow nor widen an interval. */
    private Expression degree(Condition leaf) {
        Variable tally = new TallyAmount(leaf.leafTally());
        if (leaf instanceof Condition.Graded graded) {
            Expression ratio = count(tally, graded.rising()).times(unit).over(graded.half());
            Expression exponent = graded.hill().times(graded.rising() ? -1 : 1);
            return ONE.over(ONE.plus(ratio.power(exponent)));
        }
        boolean present = leaf instanceof Condition.Present;
        return (present ? Operator.GREATER : Operator.AT_MOST).of(count(tally, present), ZERO);
    }

    private Test test(Condition condition, boolean negated) {
        if (condition.isLeaf()) {
            boolean present = condition instanceof Condition.Present;
            return new Test(input(new TallyAmount(condition.leafTally())), present, new Test[0], negated == present);
        }
        if (condition instanceof Condition.Not not) {
            return test(not.part(), !negated);
        }
        // By De Morgan's law, a disjunction is the negated conjunction of its negated parts.
        boolean any = condition instanceof Condition.Any;
        Test[] parts = condition.parts().stream().map(part -> test(part, any)).toArray(Test[]::new);
        return new Test(NONE, false, parts, negated != any);
    }
}
