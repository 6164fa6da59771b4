package org.mimcanvas.model.simulation.ensemble;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.rules.Tally;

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
    public static Result none(List<Tally> nodes) {
        return new Result(
                new Curves(nodes, new double[0], new double[0], new double[0]), 0, 0, 0, 0, false, false, null);
    }
}
