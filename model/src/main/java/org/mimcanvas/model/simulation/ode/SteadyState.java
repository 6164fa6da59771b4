package org.mimcanvas.model.simulation.ode;

import java.util.Locale;
import org.mimcanvas.model.base.Progress;

/**
 * The state that a run settles in. It is found by running on, not by solving for a root, so among several steady states
 * it is the one that the start leads to, and never an unstable one that the run only passes.
 *
 * @param state where the search ended, settled or not
 * @param time from which the state has stayed within the tolerances; or else at which the search ended
 * @param restless the variable that changed most at the end, or -1 if the run settled
 */
public record SteadyState(double[] state, double time, int restless) {

    /** A sustained oscillation uses these up. */
    public static final int DEFAULT_STEPS = 100_000;

    /** The state is compared across spans of time, each so many times as long as the one before. */
    private static final double WIDENING = 4;

    private static final int QUIET_SPANS = 3;

    /** They cover some thirty orders of magnitude, from the first step on. */
    private static final int MOST_SPANS = 50;

    /** The relative error of a variable, and of each flux, that rounding may cause. */
    private static final double ROUNDING = 1e-15;

    /** With this much rounding, time has outrun the fastest process by 10¹³, and what still grows is taken to do so for ever. */
    private static final double HORIZON = 1e-2;

    public boolean settled() {
        return restless < 0;
    }

    /**
     * Runs the solver on until three spans in a row change no variable by more than its tolerance. The changes must also
     * have stopped growing, since a slow process at first looks like rest.
     *
     * @throws StepFailure if the solver cannot go on
     */
    public static SteadyState find(StiffSolver solver, int mostSteps, Progress progress) {
        double start = solver.time();
        long lastStep = solver.steps() + mostSteps;
        double[] before = solver.state().clone();
        if (before.length == 0) {
            return new SteadyState(before, start, -1);
        }
        solver.step(start + Math.max(1, Math.abs(start)));
        double quietSince = start;
        double[] lastMoves = new double[before.length];
        int quiet = 0;
        int restless = 0;
        for (int span = 0; span < MOST_SPANS && solver.steps() < lastStep; span++) {
            runTo(start + WIDENING * (solver.time() - start), solver, lastStep, progress);
            double noise = ROUNDING * (100 + solver.fastestRate() * (solver.time() - start));
            double change = 0;
            boolean growing = false;
            for (int i = 0; i < before.length; i++) {
                double now = solver.state()[i];
                double move = Math.abs(now - before[i]);
                double tolerance = solver.tolerances().at(now);
                growing |= move > 2 * lastMoves[i] && move > noise * Math.max(Math.abs(now), tolerance);
                if (move > change * tolerance) {
                    change = move / tolerance;
                    restless = i;
                }
                lastMoves[i] = move;
                before[i] = now;
            }
            quiet = change <= 1 ? quiet + 1 : 0;
            if (quiet == 0 && growing && noise > HORIZON) {
                break;
            } else if (quiet == 0) {
                quietSince = solver.time();
            } else if (quiet >= (growing ? MOST_SPANS / 2 : QUIET_SPANS)) {
                return new SteadyState(before, quietSince, -1);
            }
        }
        return new SteadyState(before, solver.time(), restless);
    }

    private static void runTo(double end, StiffSolver solver, long lastStep, Progress progress) {
        do {
            solver.step(Double.MAX_VALUE);
            if (solver.steps() % 64 == 0) {
                progress.report(Progress.UNKNOWN, String.format(Locale.ROOT, "settling, time %.3g", solver.time()));
            }
        } while (solver.time() < end && solver.steps() < lastStep);
    }
}
