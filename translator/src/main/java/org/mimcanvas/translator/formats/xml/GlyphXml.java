package org.mimcanvas.translator.formats.xml;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.translator.formats.glyphs.BoxGlyph;
import org.mimcanvas.translator.formats.glyphs.GlyphInfo;
import org.mimcanvas.translator.formats.glyphs.GlyphMap;
import org.mimcanvas.translator.formats.glyphs.LineGlyph;

/** What the writers of both formats share. */
public final class GlyphXml {
    private static final double MARGIN = 40;

    private final Set<String> ids = new HashSet<>();
    private int count;

    public GlyphXml(GlyphMap sketch) {
        sketch.boxes().forEach(box -> ids.add(box.id()));
        sketch.strokes().forEach(stroke -> ids.add(stroke.id()));
    }

    /** For a citation or a database id. */
    public String freshId() {
        String id;
        do {
            id = "ref" + ++count;
        } while (!ids.add(id));
        return id;
    }

    /** The lower right corner of the page. */
    public static Point board(GlyphMap sketch) {
        List<Point> points = new ArrayList<>(List.of(new Point(0, 0)));
        sketch.boxes().stream()
                .map(box -> box.at(new Point(1, 1)))
                .filter(Objects::nonNull)
                .forEach(points::add);
        for (LineGlyph stroke : sketch.strokes()) {
            points.addAll(stroke.waypoints());
            stroke.terminals().forEach(end -> points.add(end.point()));
        }
        return new Point(
                Math.ceil(points.stream().mapToDouble(Point::x).max().orElse(0) + MARGIN),
                Math.ceil(points.stream().mapToDouble(Point::y).max().orElse(0) + MARGIN));
    }

    public static String connector(LineGlyph stroke) {
        return switch (stroke.course()) {
            case ELBOW -> "Elbow";
            case CURVED -> "Curved";
            case DIRECT -> stroke.waypoints().isEmpty() ? "Straight" : "Segmented";
        };
    }

    /** The NCI's plugin draws a box by this name, not by its type. */
    public static String shape(BoxGlyph box) {
        return switch (box.type()) {
            case MODIFIER, LABEL -> "None";
            case CONCEPTUAL, SINK, COPY -> box.type().nciName();
            default -> "RoundedRectangle";
        };
    }

    public static @Nullable String color(GlyphInfo info) {
        String color = info.annotation().color();
        return color == null ? null : color.substring(1);
    }
}
