package org.mimcanvas.app.drawing.overlay;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A state of a run, as the map shows it.
 *
 * @param amounts by node id
 * @param lit the ids of the lines that can fire
 */
public record Overlay(
        Map<String, Double> amounts,
        Set<String> lit,
        @Nullable Firing firing) {
    public static final Overlay NONE = new Overlay(Map.of(), Set.of(), null);

    /**
     * Molecules on their way along a line.
     *
     * @param reverse whether the bond is coming apart
     * @param progress from 0 to 1
     */
    public record Firing(String line, boolean reverse, double progress) {}
}
