package org.mimcanvas.model.simulation.ensemble;

import org.jspecify.annotations.Nullable;

/**
 * What a simulation has found, so far or in the end.
 *
 * @param curves up to the last row that all of its runs reached
 * @param runs how many are behind each row
 * @param deadRuns how many of those came to a state in which nothing can happen
 * @param lastDeath the latest time at which one did
 * @param finished false while it goes on, and after it was stopped or met a limit
 * @param limit what ended it early, for the user
 */
public record Result(
        Curves curves,
        int runs,
        long events,
        int deadRuns,
        double lastDeath,
        boolean truncated,
        boolean finished,
        @Nullable String limit) {
    /** Before the first run. */
    public static Result none(Readings readings) {
        return new Result(Curves.of(readings, new double[0], new double[0], 0), 0, 0, 0, 0, false, false, null);
    }
}
