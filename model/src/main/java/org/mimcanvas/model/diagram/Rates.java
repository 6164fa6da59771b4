package org.mimcanvas.model.diagram;

import java.util.function.UnaryOperator;
import org.mimcanvas.model.expression.Expression;

/**
 * A reaction line's rate constants.
 *
 * @param reverseRate of a binding's dissociation, or of a reversible conversion's way back
 * @param basalRate at which a line with stimulations or catalyses goes without them
 */
public record Rates(Expression rate, Expression reverseRate, Expression basalRate) {
    public static final Rates DEFAULT = new Rates(1, 1, 0);

    public Rates(double rate, double reverseRate, double basalRate) {
        this(Expression.of(rate), Expression.of(reverseRate), Expression.of(basalRate));
    }

    /** Only the number 0 is none: a formula's value may change. */
    public boolean hasBasalRate() {
        return !basalRate.is(0);
    }

    public Rates withRate(Expression rate) {
        return new Rates(rate, reverseRate, basalRate);
    }

    public Rates withRate(double rate) {
        return withRate(Expression.of(rate));
    }

    public Rates withReverseRate(Expression reverseRate) {
        return new Rates(rate, reverseRate, basalRate);
    }

    public Rates withReverseRate(double reverseRate) {
        return withReverseRate(Expression.of(reverseRate));
    }

    public Rates withBasalRate(Expression basalRate) {
        return new Rates(rate, reverseRate, basalRate);
    }

    public Rates withBasalRate(double basalRate) {
        return withBasalRate(Expression.of(basalRate));
    }

    Rates map(UnaryOperator<Expression> change) {
        return new Rates(change.apply(rate), change.apply(reverseRate), change.apply(basalRate));
    }
}
