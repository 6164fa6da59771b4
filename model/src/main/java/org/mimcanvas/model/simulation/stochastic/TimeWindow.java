package org.mimcanvas.model.simulation.stochastic;

import java.util.function.UnaryOperator;
import org.mimcanvas.model.expression.Interval;

/**
 * The stretch of time over which a run bounds the rates that depend on the time. Candidates come at the bound, and each
 * is accepted by its true share of that (Lewis and Shedler, 1979). Any window keeps a run exact; one in which about one
 * candidate is rejected keeps it fast.
 */
public final class TimeWindow {
    /** A rate that may be negative is looked at again within this share of the time so far. */
    private static final double WATCH = 1.0 / 64;

    private static final double SHORTEST_WATCH = 1e-9;

    private double width = 1;
    private double end;

    /** Infinite once nothing more will change. */
    public double end() {
        return end;
    }

    /**
     * Chooses the window that starts now.
     *
     * @param propensities gives the range of the sum of the propensities that depend on the time, over some times. Its
     *     low end is below 0 if that of any summand is.
     * @return false if they have no finite bound even over the shortest window
     */
    public boolean open(double now, UnaryOperator<Interval> propensities) {
        double shortest = Math.max(4 * Math.ulp(now), Double.MIN_NORMAL);
        for (width = Math.min(2 * width, Double.MAX_VALUE); ; width /= 2) {
            end = now + Math.max(width, shortest);
            Interval range = propensities.apply(new Interval(now, end));
            if (range.isPoint()
                    && propensities
                            .apply(new Interval(now, Double.POSITIVE_INFINITY))
                            .isPoint()) {
                end = Double.POSITIVE_INFINITY;
                return true;
            }
            boolean watched = range.low() >= 0 || width <= Math.max(now * WATCH, SHORTEST_WATCH);
            if ((watched && (range.high() - Math.max(0, range.low())) * width <= 1) || width <= shortest) {
                return range.high() < Double.POSITIVE_INFINITY;
            }
        }
    }
}
