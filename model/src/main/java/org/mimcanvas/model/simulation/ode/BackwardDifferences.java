package org.mimcanvas.model.simulation.ode;

import java.util.Arrays;

/** The polynomial through a solution's last points, which are one step apart, as backward differences at the latest. */
final class BackwardDifferences {

    static final int MAX_ORDER = 5;

    /** 1 + 1/2 + ... + 1/k. */
    static final double[] HARMONIC = {0, 1, 3.0 / 2, 11.0 / 6, 25.0 / 12, 137.0 / 60};

    private final double[][] rows;

    BackwardDifferences(int size) {
        rows = new double[MAX_ORDER + 3][size];
    }

    /** Not a copy. Difference 0 is the latest point. */
    double[] get(int difference) {
        return rows[difference];
    }

    /** The value one step ahead, and the polynomial's slope there times the step. */
    void predict(int order, double[] value, double[] slope) {
        System.arraycopy(rows[0], 0, value, 0, value.length);
        Arrays.fill(slope, 0);
        for (int k = 1; k <= order; k++) {
            double[] row = rows[k];
            double harmonic = HARMONIC[k];
            for (int i = 0; i < value.length; i++) {
                value[i] += row[i];
                slope[i] += harmonic * row[i];
            }
        }
    }

    /** Moves on by one step, to the prediction plus the correction. */
    void advance(int order, double[] correction) {
        double[] above = rows[order + 2];
        double[] top = rows[order + 1];
        for (int i = 0; i < top.length; i++) {
            above[i] = correction[i] - top[i];
            top[i] = correction[i];
        }
        for (int k = order; k >= 0; k--) {
            Vectors.add(rows[k], 1, rows[k + 1]);
        }
    }

    /** The value so many steps after the latest point; from −1 to 0 that is within the last step. */
    void interpolate(int order, double steps, double[] value) {
        System.arraycopy(rows[0], 0, value, 0, value.length);
        double coefficient = 1;
        for (int k = 1; k <= order; k++) {
            coefficient *= (steps + k - 1) / k;
            Vectors.add(value, coefficient, rows[k]);
        }
    }

    /** The same polynomial, for a step that is so many times as long. */
    void rescale(int order, double ratio) {
        // Newton's basis at the new points, differenced in place: then shares[j][k] is old row k's part in new row j.
        double[][] shares = new double[order + 1][order + 1];
        for (int point = 0; point <= order; point++) {
            shares[point][0] = 1;
            for (int k = 1; k <= order; k++) {
                shares[point][k] = shares[point][k - 1] * (k - 1 - point * ratio) / k;
            }
        }
        for (int j = 1; j <= order; j++) {
            for (int point = order; point >= j; point--) {
                for (int k = 0; k <= order; k++) {
                    shares[point][k] = shares[point - 1][k] - shares[point][k];
                }
            }
        }
        for (int j = 1; j <= order; j++) {
            Vectors.scale(rows[j], Math.pow(ratio, j), rows[j]);
            for (int k = j + 1; k <= order; k++) {
                Vectors.add(rows[j], shares[j][k], rows[k]);
            }
        }
    }
}
