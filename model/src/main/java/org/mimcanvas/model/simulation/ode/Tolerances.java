package org.mimcanvas.model.simulation.ode;

/** The error that one step may add to a variable y is about {@code absolute + relative * |y|}. Both are above 0. */
public record Tolerances(double relative, double absolute) {

    public static final double DEFAULT_RELATIVE = 1e-6;

    double at(double value) {
        return absolute + relative * Math.abs(value);
    }
}
