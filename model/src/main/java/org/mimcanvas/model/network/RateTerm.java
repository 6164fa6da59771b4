package org.mimcanvas.model.network;

/**
 * One summand of a reaction's {@code k × ways}: while {@code when} holds, the constant times the catalyst's value in
 * the rest.
 *
 * @param constant with the ways already multiplied in
 * @param catalyst a tally, or {@link #UNCATALYSED} for a factor of 1
 */
public record RateTerm(double constant, Condition when, int catalyst) {
    public static final int UNCATALYSED = -1;

    public static RateTerm of(double constant) {
        return new RateTerm(constant, Condition.always(), UNCATALYSED);
    }

    public boolean isConstant() {
        return catalyst == UNCATALYSED && when.isAlways();
    }
}
