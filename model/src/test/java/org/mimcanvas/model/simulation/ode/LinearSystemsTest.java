package org.mimcanvas.model.simulation.ode;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each way to solve (I − γJ) x = b, on a random network of first-order reactions with a hub and an intermediate sum. */
class LinearSystemsTest {

    private static final int SIZE = 400;

    private final Random random = new Random(1);
    private final double[][] dense = new double[SIZE + 1][SIZE + 1];
    private final SparsePattern pattern;
    private final double[] jacobian;

    LinearSystemsTest() {
        for (int from = 0; from < SIZE; from++) {
            for (int to : new int[] {0, random.nextInt(SIZE), random.nextInt(SIZE)}) {
                double rate = Math.exp(3 * random.nextGaussian());
                dense[from][from] -= rate;
                dense[to][from] += rate;
            }
            dense[SIZE][from] = from % 2;
        }
        dense[5][SIZE] = -0.01;
        dense[6][SIZE] = 0.01;
        SparsePattern.Builder places = new SparsePattern.Builder(SIZE + 1);
        forEachEntry(places::add);
        pattern = places.build();
        jacobian = new double[pattern.entries()];
        forEachEntry((row, column) -> jacobian[pattern.index(row, column)] = dense[row][column]);
    }

    private void forEachEntry(BiConsumer<Integer, Integer> action) {
        for (int row = 0; row <= SIZE; row++) {
            for (int column = 0; column <= SIZE; column++) {
                if (dense[row][column] != 0) {
                    action.accept(row, column);
                }
            }
        }
    }

    /** The right side that has this solution. */
    private double[] product(double gamma, double[] x) {
        double[] whole = Arrays.copyOf(x, SIZE + 1);
        whole[SIZE] = Vectors.dot(dense[SIZE], whole);
        return IntStream.range(0, SIZE)
                .mapToDouble(row -> x[row] - gamma * Vectors.dot(dense[row], whole))
                .toArray();
    }

    @Test
    void completeFactorsAreExactAndFarFromDense() {
        LuPattern complete = requireNonNull(pattern.completeFactors());
        SparseLu factors = new SparseLu(pattern, complete, SIZE);
        double[] x = random.doubles(SIZE).toArray();
        double[] b = product(50, x);
        assertThat(factors.factor(jacobian, 50)).isTrue();
        factors.solve(b, b);
        assertThat(b).containsExactly(x, within(1e-7));
        assertThat(complete.solveCost).isLessThan(SIZE * SIZE / 10.0);
        assertThat(PivotOrder.markowitz(pattern, pattern.entries() / 2)).isNull();
    }

    /** Longer and longer steps take it through each of its means. A loose solution must still keep the total. */
    @Test
    void theNewtonMatrixStaysRightAsItChangesItsMeans() {
        NewtonMatrix matrix = new NewtonMatrix(new OdeSystem() {
            @Override
            public int size() {
                return SIZE;
            }

            @Override
            public void derivatives(double time, double[] y, double[] slopes) {
                throw new UnsupportedOperationException();
            }

            @Override
            public SparsePattern pattern() {
                return pattern;
            }

            @Override
            public void jacobian(double time, double[] y, double[] entries) {
                Vectors.add(entries, 1, jacobian);
            }
        });
        double[] weights = random.doubles(SIZE, 1, 2).toArray();
        assertThat(matrix.isIterative()).isTrue();
        for (double gamma = 1e-5; gamma < 100; gamma *= 1.2) {
            double[] x = random.doubles(SIZE).toArray();
            double[] b = product(gamma, x);
            assertThat(matrix.update(0, x, gamma)).isTrue();
            assertThat(matrix.solve(b, gamma, weights, 1e-5)).isTrue();
            assertThat(b).containsExactly(x, within(1e-3));
            assertThat(Arrays.stream(b).sum()).isCloseTo(Arrays.stream(x).sum(), within(1e-7));
        }
        assertThat(matrix.isIterative()).isFalse();
    }
}
