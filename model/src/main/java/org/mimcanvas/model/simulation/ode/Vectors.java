package org.mimcanvas.model.simulation.ode;

/** Loops over whole arrays, each simple enough for the compiler to vectorise or to overlap. */
final class Vectors {

    private Vectors() {}

    /** Adds a multiple of {@code x} to {@code sum}. */
    static void add(double[] sum, double factor, double[] x) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * x[i];
        }
    }

    static void scale(double[] result, double factor, double[] x) {
        for (int i = 0; i < result.length; i++) {
            result[i] = factor * x[i];
        }
    }

    static double dot(double[] x, double[] y) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = 0;
        for (; i < x.length - 3; i += 4) {
            a += x[i] * y[i];
            b += x[i + 1] * y[i + 1];
            c += x[i + 2] * y[i + 2];
            d += x[i + 3] * y[i + 3];
        }
        for (; i < x.length; i++) {
            a += x[i] * y[i];
        }
        return (a + b) + (c + d);
    }

    /** The root mean square of the weighted elements. */
    static double norm(double[] x, double[] weights) {
        double a = 0;
        double b = 0;
        int i = 0;
        for (; i < x.length - 1; i += 2) {
            double p = x[i] * weights[i];
            double q = x[i + 1] * weights[i + 1];
            a += p * p;
            b += q * q;
        }
        if (i < x.length) {
            a += x[i] * weights[i] * x[i] * weights[i];
        }
        return Math.sqrt((a + b) / Math.max(1, x.length));
    }

    /** The first element that is not a number, or else the largest after weighting. */
    static int largest(double[] x, double[] weights) {
        int largest = 0;
        for (int i = 0; i < x.length; i++) {
            if (Double.isNaN(x[i])) {
                return i;
            }
            if (Math.abs(x[i] * weights[i]) > Math.abs(x[largest] * weights[largest])) {
                largest = i;
            }
        }
        return largest;
    }
}
