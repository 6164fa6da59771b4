package org.mimcanvas.translator.formats.exporting;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mimcanvas.model.diagram.Diagram;

/** Ids that XML allows. An element keeps its own where it can. */
final class GlyphIds {
    private static final Pattern ALLOWED = Pattern.compile("[A-Za-z_][A-Za-z0-9_.-]*");

    private final Diagram diagram;
    private final Map<String, String> replaced = new HashMap<>();
    private final Map<String, String> links = new HashMap<>();
    private int count;

    GlyphIds(Diagram diagram) {
        this.diagram = diagram;
    }

    String of(String id) {
        return id.isEmpty() || ALLOWED.matcher(id).matches() ? id : replaced.computeIfAbsent(id, key -> fresh());
    }

    String of(List<String> ids) {
        return ids.stream().map(this::of).collect(Collectors.joining(" "));
    }

    /** Whether a glyph that is no element may have this id. */
    boolean isFree(String id) {
        return ALLOWED.matcher(id).matches() && !id.matches("glyph\\d+") && !diagram.contains(id);
    }

    /** Of the line that chains a feature to its owner. */
    String link(String feature) {
        return links.computeIfAbsent(feature, key -> fresh());
    }

    String fresh() {
        String id;
        do {
            id = "glyph" + ++count;
        } while (diagram.contains(id));
        return id;
    }
}
