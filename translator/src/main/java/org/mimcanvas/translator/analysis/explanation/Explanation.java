package org.mimcanvas.translator.analysis.explanation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The answer to "why?" or "why not?".
 *
 * @param summary the answer in a sentence or two
 * @param story null unless the state is reached
 * @param obstacles empty unless it is never reached
 * @param notes what the user should know of how the model was read
 * @param truncation why the network is truncated; empty if it is not
 */
public record Explanation(
        Answer answer,
        String summary,
        @Nullable Story story,
        List<Obstacle> obstacles,
        List<String> notes,
        List<String> truncation) {
    public enum Answer {
        REACHED,
        NEVER,
        UNDECIDED
    }

    /** The elements of the map that it speaks of. */
    public Set<String> ids() {
        Set<String> ids = new LinkedHashSet<>();
        if (story != null) {
            story.events().forEach(event -> ids.addAll(event.ids()));
        }
        obstacles.stream().flatMap(Obstacle::withCauses).forEach(obstacle -> ids.addAll(obstacle.ids()));
        return ids;
    }
}
