package org.mimcanvas.model.simulation.ensemble;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import org.mimcanvas.model.file.Decimals;

/**
 * All that an ensemble's result depends on, apart from the model.
 *
 * @param points the amounts are taken at so many even steps after time 0
 * @param firstRun runs are numbered from 0, and each depends only on the seed and its number
 * @param maxEvents of each run
 */
public record Plan(double until, int points, int runs, long seed, long firstRun, long maxEvents) {
    public static final int DEFAULT_POINTS = 100;
    public static final long UNLIMITED = Long.MAX_VALUE;

    public static Plan of(double until, int points, int runs, long seed) {
        return new Plan(until, points, runs, seed, 0, UNLIMITED);
    }

    /** Short enough to type again. */
    public static long freshSeed() {
        return ThreadLocalRandom.current().nextInt(1_000_000);
    }

    /** Worked out in decimal, so that a third of 0.3 is 0.1. */
    public double[] times() {
        BigDecimal end = new BigDecimal(Decimals.format(until));
        double[] times = new double[points + 1];
        Arrays.setAll(
                times,
                i -> end.multiply(BigDecimal.valueOf(i))
                        .divide(BigDecimal.valueOf(points), MathContext.DECIMAL128)
                        .doubleValue());
        return times;
    }

    public Plan withPoints(int changed) {
        return new Plan(until, changed, runs, seed, firstRun, maxEvents);
    }
}
