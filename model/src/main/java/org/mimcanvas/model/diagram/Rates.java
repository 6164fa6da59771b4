package org.mimcanvas.model.diagram;

/**
 * A reaction line's rate constants.
 *
 * @param reverseRate of dissociation; only a binding has a use for it
 * @param basalRate at which a line with stimulations or catalyses goes without them
 */
public record Rates(double rate, double reverseRate, double basalRate) {
    public static final Rates DEFAULT = new Rates(1, 1, 0);

    public Rates withRate(double rate) {
        return new Rates(rate, reverseRate, basalRate);
    }

    public Rates withReverseRate(double reverseRate) {
        return new Rates(rate, reverseRate, basalRate);
    }

    public Rates withBasalRate(double basalRate) {
        return new Rates(rate, reverseRate, basalRate);
    }
}
