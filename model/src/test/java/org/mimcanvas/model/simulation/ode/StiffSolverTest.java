package org.mimcanvas.model.simulation.ode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.mimcanvas.model.base.Progress;

class StiffSolverTest {

    private static final Tolerances TIGHT = new Tolerances(1e-8, 1e-14);

    /** With a full Jacobian by central differences, which are exact for these polynomials. */
    private static StiffSolver solver(UnaryOperator<double[]> slopesAt, double... start) {
        int size = start.length;
        SparsePattern.Builder places = new SparsePattern.Builder(size);
        for (int i = 0; i < size * size; i++) {
            places.add(i / size, i % size);
        }
        SparsePattern pattern = places.build();
        OdeSystem system = new OdeSystem() {
            @Override
            public int size() {
                return size;
            }

            @Override
            public void derivatives(double time, double[] y, double[] slopes) {
                System.arraycopy(slopesAt.apply(y), 0, slopes, 0, size);
            }

            @Override
            public SparsePattern pattern() {
                return pattern;
            }

            @Override
            public void jacobian(double time, double[] y, double[] entries) {
                for (int column = 0; column < size; column++) {
                    double shift = 1e-3 * Math.abs(y[column]) + 1e-9;
                    double[] above = y.clone();
                    double[] below = y.clone();
                    above[column] += shift;
                    below[column] -= shift;
                    for (int row = 0; row < size; row++) {
                        entries[pattern.index(row, column)] +=
                                (slopesAt.apply(above)[row] - slopesAt.apply(below)[row]) / (2 * shift);
                    }
                }
            }
        };
        return new StiffSolver(system, TIGHT, 0, start);
    }

    private static double[] at(StiffSolver solver, double time) {
        while (solver.time() < time) {
            solver.step(Double.MAX_VALUE);
        }
        double[] state = new double[solver.state().length];
        solver.interpolate(time, state);
        return state;
    }

    private static SteadyState settle(StiffSolver solver) {
        return SteadyState.find(solver, 5_000, Progress.NONE);
    }

    @Test
    void interpolatesBetweenItsSteps() {
        StiffSolver solver = solver(y -> new double[] {y[1], -y[0]}, 0, 1);
        for (double time = 0.01; time < 7; time += 0.01) {
            assertThat(at(solver, time)).containsExactly(new double[] {Math.sin(time), Math.cos(time)}, within(1e-6));
        }
        assertThat(solver.steps()).isLessThan(400);
    }

    /** The values are those of SciPy's Radau at a relative tolerance of 1e-12. */
    @Test
    void solvesRobertsonsProblem() {
        StiffSolver solver = solver(
                y -> new double[] {
                    -0.04 * y[0] + 1e4 * y[1] * y[2],
                    0.04 * y[0] - 1e4 * y[1] * y[2] - 3e7 * y[1] * y[1],
                    3e7 * y[1] * y[1]
                },
                1,
                0,
                0);
        double[] early = at(solver, 40);
        assertThat(early[0]).isCloseTo(0.7158270687, within(1e-7));
        assertThat(early[1]).isCloseTo(9.185534765e-6, within(1e-11));
        double[] late = at(solver, 1e11);
        assertThat(late[0]).isCloseTo(2.08334015e-8, within(1e-12));
        assertThat(Arrays.stream(late).sum()).isCloseTo(1, within(1e-9));
        assertThat(solver.steps()).isLessThan(2_000);
    }

    @Test
    void blamesTheVariableThatExplodes() {
        StiffSolver solver = solver(y -> new double[] {-y[0], y[1] * y[1]}, 1, 0.5);
        assertThatThrownBy(() -> at(solver, 3)).isInstanceOfSatisfying(StepFailure.class, failure -> {
            assertThat(failure.variable()).isEqualTo(1);
            assertThat(failure.time()).isCloseTo(2, within(1e-4));
        });
    }

    @Test
    void aSlowProcessIsNotTakenForRest() {
        SteadyState steady = settle(solver(y -> new double[] {1e3 * (2 - y[0]), 1e-9 * (3 - y[1])}, 1, 1));
        assertThat(steady.settled()).isTrue();
        assertThat(steady.state()).containsExactly(new double[] {2, 3}, within(1e-7));
    }

    @Test
    void theStartDecidesAmongSteadyStates() {
        UnaryOperator<double[]> bistable = y -> new double[] {-(y[0] - 1) * (y[0] - 2) * (y[0] - 3)};
        assertThat(settle(solver(bistable, 1.999)).state()[0]).isCloseTo(1, within(1e-7));
        assertThat(settle(solver(bistable, 2.001)).state()[0]).isCloseTo(3, within(1e-7));
        assertThat(settle(solver(bistable, 3)).settled()).isTrue();
    }

    @Test
    void oscillationAndGrowthDoNotSettle() {
        assertThat(settle(solver(
                                y -> new double[] {1 + y[0] * y[0] * y[1] - 4 * y[0], 3 * y[0] - y[0] * y[0] * y[1]},
                                1,
                                1))
                        .settled())
                .isFalse();
        assertThat(settle(solver(y -> new double[] {-y[0], 1}, 1, 0)).restless())
                .isEqualTo(1);
    }
}
