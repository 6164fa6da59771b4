package org.mimcanvas.model.simulation.ode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Saad and Schultz's GMRES for (I − γJ) x = b, without restarts. It is preconditioned on the right, so what it bounds is
 * the true residual, which incomplete factors cannot hide.
 */
final class Gmres {

    static final int MOST_ITERATIONS = 30;

    private final SparsePattern pattern;
    private final int size;

    /** Orthonormal after weighting, and kept weighted. */
    private final List<double[]> basis = new ArrayList<>();

    /** Each vector of the basis, unweighted and preconditioned, with room for the intermediates. */
    private final List<double[]> directions = new ArrayList<>();

    private final double[][] hessenberg = new double[MOST_ITERATIONS][MOST_ITERATIONS + 1];
    private final double[] cosines = new double[MOST_ITERATIONS];
    private final double[] sines = new double[MOST_ITERATIONS];
    private final double[] residuals = new double[MOST_ITERATIONS + 1];
    private final double[] work;
    private int iterations;

    Gmres(SparsePattern pattern, int size) {
        this.pattern = pattern;
        this.size = size;
        work = new double[size];
        basis.add(new double[size]);
    }

    /** Of the last solution. */
    int iterations() {
        return iterations;
    }

    /** Replaces b by x, and says whether the residual's {@link Vectors#norm} came within the tolerance. */
    boolean solve(double[] jacobian, double gamma, SparseLu factors, double[] b, double[] weights, double tolerance) {
        double goal = tolerance * Math.sqrt(size);
        double[] first = basis.get(0);
        for (int i = 0; i < size; i++) {
            first[i] = b[i] * weights[i];
        }
        residuals[0] = normalise(first);
        iterations = 0;
        while (Math.abs(residuals[iterations]) > (iterations == 0 ? 0 : goal) && iterations < MOST_ITERATIONS) {
            extend(jacobian, gamma, factors, weights);
            rotate(iterations++);
        }
        if (!(Math.abs(residuals[iterations]) <= goal)) {
            return false;
        }
        combine(b, weights);
        return true;
    }

    private static double normalise(double[] vector) {
        double length = Math.sqrt(Vectors.dot(vector, vector));
        if (length > 0) {
            Vectors.scale(vector, 1 / length, vector);
        }
        return length;
    }

    /** One step of Arnoldi's process. */
    private void extend(double[] jacobian, double gamma, SparseLu factors, double[] weights) {
        int k = iterations;
        if (directions.size() == k) {
            directions.add(new double[pattern.size()]);
            basis.add(new double[size]);
        }
        double[] last = basis.get(k);
        for (int i = 0; i < size; i++) {
            work[i] = last[i] / weights[i];
        }
        double[] direction = directions.get(k);
        factors.solve(work, direction);
        for (int row = size; row < direction.length; row++) {
            direction[row] = product(row, jacobian, direction);
        }
        double[] next = basis.get(k + 1);
        for (int row = 0; row < size; row++) {
            next[row] = (direction[row] - gamma * product(row, jacobian, direction)) * weights[row];
        }
        for (int j = 0; j <= k; j++) {
            hessenberg[k][j] = Vectors.dot(next, basis.get(j));
            Vectors.add(next, -hessenberg[k][j], basis.get(j));
        }
        hessenberg[k][k + 1] = normalise(next);
    }

    private double product(int row, double[] jacobian, double[] x) {
        int[] columns = pattern.columns;
        double sum = 0;
        for (int at = pattern.starts[row], end = pattern.starts[row + 1]; at < end; at++) {
            sum += jacobian[at] * x[columns[at]];
        }
        return sum;
    }

    /** Givens rotations keep the Hessenberg matrix triangular. */
    private void rotate(int k) {
        double[] column = hessenberg[k];
        for (int j = 0; j < k; j++) {
            double upper = cosines[j] * column[j] + sines[j] * column[j + 1];
            column[j + 1] = cosines[j] * column[j + 1] - sines[j] * column[j];
            column[j] = upper;
        }
        double length = Math.sqrt(column[k] * column[k] + column[k + 1] * column[k + 1]);
        cosines[k] = column[k] / length;
        sines[k] = column[k + 1] / length;
        column[k] = length;
        residuals[k + 1] = -sines[k] * residuals[k];
        residuals[k] *= cosines[k];
    }

    /**
     * The residual is added to the solution. That makes it b + γJx, which keeps every conserved total exactly, as the
     * solution by complete factors does.
     */
    private void combine(double[] x, double[] weights) {
        Arrays.fill(x, 0);
        double share = residuals[iterations];
        for (int j = iterations; j > 0; j--) {
            Vectors.add(x, cosines[j - 1] * share, basis.get(j));
            share *= -sines[j - 1];
        }
        Vectors.add(x, share, basis.get(0));
        for (int i = 0; i < size; i++) {
            x[i] /= weights[i];
        }
        for (int j = iterations - 1; j >= 0; j--) {
            for (int k = j + 1; k < iterations; k++) {
                residuals[j] -= hessenberg[k][j] * residuals[k];
            }
            residuals[j] /= hessenberg[j][j];
            Vectors.add(x, residuals[j], directions.get(j));
        }
    }
}
