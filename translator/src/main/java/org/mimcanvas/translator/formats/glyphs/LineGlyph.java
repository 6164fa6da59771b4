package org.mimcanvas.translator.formats.glyphs;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Point;

/**
 * A line. The order of its ends says nothing of its direction.
 *
 * @param waypoints for an elbow or a curve, the middles of its inner segments, if they are given at all; otherwise its corners
 *
 */
public record LineGlyph(
        String id,
        GlyphEnd first,
        GlyphEnd last,
        List<Point> waypoints,
        Course course,
        List<Anchor> anchors,
        GlyphInfo info) {
    public enum Course {
        /** Straight from each point to the next. */
        DIRECT,
        ELBOW,
        /** An elbow with its corners rounded off. */
        CURVED
    }

    /** Whether the file calls it a mere drawing. */
    public boolean graphic() {
        return KeptProperty.ELEMENT.of(info.annotation()).equals("GraphicalLine");
    }

    public LineGlyph withEnds(GlyphEnd first, GlyphEnd last) {
        return new LineGlyph(id, first, last, waypoints, course, anchors, info);
    }

    public LineGlyph withCourse(Course course, List<Point> waypoints) {
        return new LineGlyph(id, first, last, waypoints, course, anchors, info);
    }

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
