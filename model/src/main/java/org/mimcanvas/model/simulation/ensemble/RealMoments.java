package org.mimcanvas.model.simulation.ensemble;

import java.util.Map;
import java.util.TreeMap;

/**
 * The means and deviations of values that are not whole, by Welford's recurrence. Runs are taken in the order of their
 * numbers, so that rounding does not depend on which thread ends first.
 */
final class RealMoments {

    private final double[] means;
    private final double[] squares;
    private final Map<Long, double[]> waiting = new TreeMap<>();
    private final long first;
    private int runs;

    RealMoments(int cells, long firstRun) {
        means = new double[cells];
        squares = new double[cells];
        first = firstRun;
    }

    void add(long run, double[] values) {
        if (means.length > 0) {
            waiting.put(run, values.clone());
            for (double[] next = waiting.remove(first + runs); next != null; next = waiting.remove(first + runs)) {
                take(next);
            }
        }
    }

    private void take(double[] values) {
        runs++;
        for (int cell = 0; cell < means.length; cell++) {
            double off = values[cell] - means[cell];
            means[cell] += off / runs;
            squares[cell] += off * (values[cell] - means[cell]);
        }
    }

    /** With those runs too that still wait for an earlier one. */
    RealMoments soFar() {
        RealMoments all = new RealMoments(means.length, first);
        System.arraycopy(means, 0, all.means, 0, means.length);
        System.arraycopy(squares, 0, all.squares, 0, means.length);
        all.runs = runs;
        waiting.values().forEach(all::take);
        return all;
    }

    double mean(int cell) {
        return means[cell];
    }

    /** With n − 1 in the denominator, and 0 for one run. */
    double deviation(int cell) {
        return Math.sqrt(squares[cell] / Math.max(1, runs - 1));
    }
}
