package org.mimcanvas.model.rules;

import org.mimcanvas.model.expression.Expression;

/**
 * One summand of a reaction's rate: the multiplicity times the rate, times the degree to which {@code when} holds, times
 * the catalyst's amount in the rest.
 *
 * @param rate in the model's units, over the names of its kinetics, the time, the ids of nodes, {@link TallyAmount} and
 *     {@link ReactantAmount}
 * @param catalyst a tally, or {@link #UNCATALYSED} for a factor of 1
 */
public record RateTerm(double multiplicity, Expression rate, Condition when, int catalyst) {
    public static final int UNCATALYSED = -1;

    public RateTerm(Expression rate, Condition when, int catalyst) {
        this(1, rate, when, catalyst);
    }

    public static RateTerm of(Expression rate) {
        return new RateTerm(rate, Condition.always(), UNCATALYSED);
    }

    public static RateTerm of(double constant) {
        return of(Expression.of(constant));
    }

    RateTerm with(double changedMultiplicity, Condition changedWhen) {
        return new RateTerm(changedMultiplicity, rate, changedWhen, catalyst);
    }
}
