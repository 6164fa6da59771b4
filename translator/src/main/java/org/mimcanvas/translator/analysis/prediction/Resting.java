package org.mimcanvas.translator.analysis.prediction;

import java.util.BitSet;
import org.mimcanvas.model.simulation.ode.OdeSystem;
import org.mimcanvas.model.simulation.ode.StepFailure;
import org.mimcanvas.model.simulation.ode.StiffSolver;
import org.mimcanvas.model.simulation.ode.Tolerances;

/**
 * The levels at which one sample comes to rest.
 *
 * @param restless the nodes that were still moving when the run was given up
 */
record Resting(double[] levels, BitSet restless) {
    /** A level below this is none. */
    static final double NOTHING = 1e-9;

    /** The way there matters only in that it must not jump to another steady state, or damp an oscillation. */
    private static final Tolerances TOLERANCES = new Tolerances(3e-3, 1e-10);

    /** Turnover gives every sample the same time scale, so one bound on the relative speed serves all. */
    private static final double STILL = 1e-6;

    private static final int MOST_STEPS = 3000;

    /** A producer counts up to this level, so that the rest of a map can settle beside what grows without end. */
    static final double CEILING = 1e10;

    /** The watch is run every few steps, and may throw to stop the work. */
    static Resting from(OdeSystem system, double[] start, Runnable watch) {
        StiffSolver solver = new StiffSolver(system, TOLERANCES, 0, start);
        double[] rates = new double[start.length];
        BitSet restless = moving(system, start, rates);
        try {
            while (!restless.isEmpty() && solver.steps() < MOST_STEPS) {
                watch.run();
                do {
                    solver.step(Double.MAX_VALUE);
                } while (solver.steps() % 4 != 0);
                restless = moving(system, solver.state(), rates);
            }
        } catch (StepFailure e) {
            restless.set(e.variable());
        }
        for (int node = 0; node < start.length; node++) {
            restless.set(node, restless.get(node) || solver.state()[node] > CEILING / 100);
        }
        return new Resting(solver.state().clone(), restless);
    }

    boolean hasRunAway() {
        return restless.stream().anyMatch(node -> !(levels[node] < CEILING / 100));
    }

    private static BitSet moving(OdeSystem system, double[] levels, double[] rates) {
        system.derivatives(0, levels, rates);
        BitSet moving = new BitSet();
        for (int node = 0; node < levels.length; node++) {
            double level = Math.abs(levels[node]);
            if (!(Math.abs(rates[node]) <= (level < NOTHING ? NOTHING : STILL * level))) {
                moving.set(node);
            }
        }
        return moving;
    }
}
