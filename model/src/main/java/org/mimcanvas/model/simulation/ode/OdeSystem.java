package org.mimcanvas.model.simulation.ode;

/**
 * The equations y' = f(t, y), with their Jacobian. A system serves one thread.
 *
 * <p>A quantity that many variables add to and many depend on, such as a sum of species, would make the Jacobian dense.
 * So the pattern may have more rows than there are variables. Each further row is such an intermediate quantity, and
 * holds its derivatives by the variables and by the intermediates before it; its column holds the derivatives by it.
 */
public interface OdeSystem {

    /** How many variables there are. */
    int size();

    /** Sets every element of {@code slopes}. */
    void derivatives(double time, double[] y, double[] slopes);

    /** Where the Jacobian can be other than 0. Systems that share one also share the work on its factors. */
    SparsePattern pattern();

    /** Whether so many runs share the pattern that ordering it for complete factors pays from the start. */
    default boolean isSolvedOften() {
        return false;
    }

    /** Adds each partial derivative to {@code entries}, which start at 0, at its {@link SparsePattern#index}. */
    void jacobian(double time, double[] y, double[] entries);
}
