package org.mimcanvas.model.simulation.stochastic;

import org.mimcanvas.model.base.LimitException;

/**
 * One exact trajectory. The time of the next event is drawn as soon as the last has happened, so the trajectory does not
 * depend on the times at which it is looked at.
 */
public abstract class Run {
    /** Below 2^53 by a margin, so that counts and their sums stay exact in a double. */
    private static final double MAX_AMOUNT = 4e15;

    /** The time of the last event. */
    protected double last;

    /** The time of the next one; infinite in a dead state. */
    protected double next;

    protected long events;

    /**
     * Fires events that come no later than {@code until}: at most {@code budget}, and no more than take a moment.
     *
     * @throws LimitException where an amount or a propensity would overflow
     */
    public abstract void advance(double until, long budget);

    /** By the node's place in {@link Simulator#nodes()}. */
    public abstract long amount(int node);

    /** In molecules, by the tally's index. */
    public abstract long tally(int index);

    /** Whether {@code maxComplexSize} stops a bond: anywhere in a listed network, otherwise in this run so far. */
    public abstract boolean truncated();

    /** Whether the present state is the one at that time. */
    public final boolean hasReached(double time) {
        return next > time;
    }

    public final boolean isDead() {
        return next == Double.POSITIVE_INFINITY;
    }

    public final double timeOfLastEvent() {
        return last;
    }

    public final long events() {
        return events;
    }

    protected static void requireCountable(double amount) {
        if (amount > MAX_AMOUNT) {
            throw new LimitException("An amount passed the limit of 4e15, beyond which it cannot be counted exactly.");
        }
    }
}
