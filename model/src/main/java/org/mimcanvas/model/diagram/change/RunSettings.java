package org.mimcanvas.model.diagram.change;

import org.jspecify.annotations.Nullable;

/**
 * How an experiment is run. What is null is left to the command's flags, or to their defaults.
 *
 * @param method as {@code --method} spells it
 * @param start the clock's reading at the start; 0 unless the run carries on another's clock
 * @param until the clock's reading at the end
 */
public record RunSettings(
        @Nullable String method,
        double start,
        @Nullable Double until,
        @Nullable Integer points,
        @Nullable Integer runs,
        @Nullable Long seed,
        @Nullable Double rtol,
        @Nullable Double atol) {
    public static final RunSettings NONE = new RunSettings(null, 0, null, null, null, null, null, null);

    public RunSettings withUntil(@Nullable Double until) {
        return new RunSettings(method, start, until, points, runs, seed, rtol, atol);
    }
}
