package org.mimcanvas.translator.formats.importing;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Line;

/** The strokes that have been read so far, each with its line or the reason why it has none. */
final class ImportedLines {
    private final Map<String, DirectedLine> strokes = new LinkedHashMap<>();
    private final Map<String, Line> lines = new LinkedHashMap<>();
    private final Map<String, String> reasons = new HashMap<>();
    private final Map<String, String> repeats = new HashMap<>();

    void add(DirectedLine stroke) {
        strokes.put(stroke.id(), stroke);
    }

    /** Adds a line, or replaces the one with its id. */
    void put(Line line) {
        lines.put(line.id(), line);
    }

    void refuse(DirectedLine stroke, String reason) {
        reasons.put(stroke.id(), reason);
    }

    /** Whatever is attached to the stroke acts on the earlier line instead. */
    void markAsRepeat(DirectedLine stroke, String earlier) {
        repeats.put(stroke.id(), earlier);
    }

    /** Hosts come before what is attached to them. */
    Collection<DirectedLine> strokes() {
        return strokes.values();
    }

    @Nullable
    DirectedLine stroke(String id) {
        return strokes.get(id);
    }

    List<Line> lines() {
        return List.copyOf(lines.values());
    }

    @Nullable
    Line line(String id) {
        return lines.get(id);
    }

    /** The line that a stroke's anchors stand for. */
    @Nullable
    Line lineBehind(String id) {
        return lines.get(repeats.getOrDefault(id, id));
    }

    String reason(DirectedLine stroke) {
        return reasons.getOrDefault(stroke.id(), "");
    }
}
