package org.mimcanvas.translator.formats.glyphs;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Point;

/**
 * A line. The order of its ends says nothing of its direction.
 *
 * @param waypoints for an elbow, the middles of its inner segments, if they are given at all; otherwise its corners
 * @param graphic whether the file calls it a mere drawing
 */
public record LineGlyph(
        String id,
        GlyphEnd first,
        GlyphEnd last,
        List<Point> waypoints,
        boolean elbow,
        List<Anchor> anchors,
        boolean graphic,
        GlyphInfo info) {
    public List<GlyphEnd> terminals() {
        return List.of(first, last);
    }

    public boolean has(Arrowhead tip) {
        return first.tip() == tip || last.tip() == tip;
    }

    public @Nullable Anchor firstAnchor(Anchor.Type type) {
        return anchors.stream()
                .filter(anchor -> anchor.type() == type)
                .findFirst()
                .orElse(null);
    }
}
