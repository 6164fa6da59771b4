package org.mimcanvas.model.simulation.ensemble;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import org.mimcanvas.model.base.Decimals;

/**
 * All that an ensemble's result depends on, apart from the model.
 *
 * @param start the clock's first reading; 0 unless an experiment carries on from another
 * @param points the amounts are taken at so many even steps after the start
 * @param firstRun runs are numbered from 0, and each depends only on the seed and its number
 * @param maxEvents of each run
 */
public record Plan(double start, double until, int points, int runs, long seed, long firstRun, long maxEvents) {
    public static final int DEFAULT_POINTS = 100;
    public static final long UNLIMITED = Long.MAX_VALUE;

    public static Plan of(double until, int points, int runs, long seed) {
        return new Plan(0, until, points, runs, seed, 0, UNLIMITED);
    }

    /** Short enough to type again. */
    public static long freshSeed() {
        return ThreadLocalRandom.current().nextInt(1_000_000);
    }

    /** Worked out in decimal, so that a third of 0.3 is 0.1. */
    public double[] times() {
        BigDecimal first = new BigDecimal(Decimals.format(start));
        BigDecimal span = new BigDecimal(Decimals.format(until)).subtract(first);
        double[] times = new double[points + 1];
        Arrays.setAll(
                times,
                i -> span.multiply(BigDecimal.valueOf(i))
                        .divide(BigDecimal.valueOf(points), MathContext.DECIMAL128)
                        .add(first)
                        .doubleValue());
        return times;
    }

    public Plan withPoints(int changed) {
        return new Plan(start, until, changed, runs, seed, firstRun, maxEvents);
    }
}
