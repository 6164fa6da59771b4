package org.mimcanvas.model.simulation.ode;

/** The solver cannot go on, since no step is short enough or a variable has exploded. */
public final class StepFailure extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final double time;
    private final int variable;

    StepFailure(double time, int variable) {
        super("No step from time " + time + " suits variable " + variable);
        this.time = time;
        this.variable = variable;
    }

    public double time() {
        return time;
    }

    /** The one with the largest error. */
    public int variable() {
        return variable;
    }
}
