package org.mimcanvas.model.simulation.ode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Saad and Schultz's GMRES for (I − γJ) x = b, without restarts. It is preconditioned on the right, so what it bounds is
 * the true residual, which a poor preconditioner cannot hide.
 */
final class Gmres {

    /** The matrix, with an approximate inverse. */
    @FunctionalInterface
    interface Preconditioned {
        /** Solves roughly for the direction, which also gets its intermediates, and multiplies that by the true matrix. */
        void apply(double gamma, double[] given, double[] direction, double[] product);
    }

    private static final int MOST_ITERATIONS = 30;

    private final int rows;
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

    /** The rows are the variables and the intermediates. */
    Gmres(int size, int rows) {
        this.rows = rows;
        this.size = size;
        work = new double[size];
        basis.add(new double[size]);
    }

    /** Of the last solution. */
    int iterations() {
        return iterations;
    }

    /** Replaces b by x, and says whether the residual's {@link Vectors#norm} came within the tolerance. */
    boolean solve(Preconditioned matrix, double gamma, double[] b, double[] weights, double tolerance) {
        double goal = tolerance * Math.sqrt(size);
        double[] first = basis.get(0);
        for (int i = 0; i < size; i++) {
            first[i] = b[i] * weights[i];
        }
        residuals[0] = normalise(first);
        iterations = 0;
        while (Math.abs(residuals[iterations]) > (iterations == 0 ? 0 : goal) && iterations < MOST_ITERATIONS) {
            extend(matrix, gamma, weights);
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
    private void extend(Preconditioned matrix, double gamma, double[] weights) {
        int k = iterations;
        if (directions.size() == k) {
            directions.add(new double[rows]);
            basis.add(new double[size]);
        }
        double[] last = basis.get(k);
        for (int i = 0; i < size; i++) {
            work[i] = last[i] / weights[i];
        }
        double[] direction = directions.get(k);
        double[] next = basis.get(k + 1);
        matrix.apply(gamma, work, direction, next);
        for (int i = 0; i < size; i++) {
            next[i] *= weights[i];
        }
        for (int j = 0; j <= k; j++) {
            hessenberg[k][j] = Vectors.dot(next, basis.get(j));
            Vectors.add(next, -hessenberg[k][j], basis.get(j));
        }
        hessenberg[k][k + 1] = normalise(next);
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
