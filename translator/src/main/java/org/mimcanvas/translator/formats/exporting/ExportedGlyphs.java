package org.mimcanvas.translator.formats.exporting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.translator.formats.glyphs.Anchor;
import org.mimcanvas.translator.formats.glyphs.Arrowhead;
import org.mimcanvas.translator.formats.glyphs.Attachments;
import org.mimcanvas.translator.formats.glyphs.BoxGlyph;
import org.mimcanvas.translator.formats.glyphs.ElbowConnector;
import org.mimcanvas.translator.formats.glyphs.GlyphEnd;
import org.mimcanvas.translator.formats.glyphs.GlyphInfo;
import org.mimcanvas.translator.formats.glyphs.GlyphMap;
import org.mimcanvas.translator.formats.glyphs.GlyphPath;
import org.mimcanvas.translator.formats.glyphs.LineGlyph;

/** The sketch that is being traced. Anchors are gathered apart, since later lines add them to earlier ones. */
final class ExportedGlyphs {
    /** In pixels. Ends that lie closer than this on one line share an anchor. */
    private static final double SAME_PLACE = 0.01;

    private record Spot(String host, Anchor.Type type, long step) {}

    private final GlyphIds ids;
    private final Map<String, BoxGlyph> boxes = new LinkedHashMap<>();
    private final List<LineGlyph> strokes = new ArrayList<>();
    private final Map<String, List<Anchor>> anchors = new HashMap<>();
    private final Map<Spot, String> spots = new HashMap<>();

    ExportedGlyphs(GlyphIds ids) {
        this.ids = ids;
    }

    void add(BoxGlyph box) {
        boxes.put(box.id(), box);
    }

    void addStroke(String id, GlyphPath course, GlyphEnd first, GlyphEnd last, GlyphInfo info) {
        strokes.add(new LineGlyph(id, first, last, course.corners(), false, List.of(), false, info));
    }

    String anchor(String host, GlyphPath course, Anchor.Type type, Point near) {
        double position = course.fractionNearest(near);
        return spots.computeIfAbsent(
                new Spot(host, type, Math.round(position * course.length() / SAME_PLACE)), spot -> {
                    Anchor anchor = new Anchor(ids.fresh(), type, position);
                    anchors.computeIfAbsent(host, key -> new ArrayList<>()).add(anchor);
                    return anchor.id();
                });
    }

    static GlyphEnd onBox(String id, DrawnElement.Extent extent, Point point, Arrowhead tip) {
        BoxGlyph outline =
                new BoxGlyph(id, BoxGlyph.Type.UNKNOWN, "", extent.centre(), extent.size(), null, GlyphInfo.NONE);
        return new GlyphEnd(point, tip, id, outline.relative(point));
    }

    /** A line is an elbow wherever that gives its very course, so that it stays orthogonal in PathVisio. */
    GlyphMap sketch(String title, GlyphInfo info) {
        List<BoxGlyph> allBoxes = List.copyOf(boxes.values());
        List<LineGlyph> cornered = strokes.stream()
                .map(stroke -> with(stroke, stroke.waypoints(), false))
                .toList();
        Attachments attachments = new Attachments(new GlyphMap("", true, title, info, allBoxes, cornered, List.of()));
        List<LineGlyph> finished = new ArrayList<>();
        for (LineGlyph stroke : cornered) {
            List<Point> middles = ElbowConnector.waypoints(
                    attachments.course(stroke),
                    attachments.side(stroke.first(), ElbowConnector.Side.WEST),
                    attachments.side(stroke.last(), ElbowConnector.Side.EAST));
            finished.add(middles == null || attachments.isOnCircle(stroke) ? stroke : with(stroke, middles, true));
        }
        return new GlyphMap("", true, title, info, allBoxes, finished, List.of());
    }

    private LineGlyph with(LineGlyph stroke, List<Point> waypoints, boolean elbow) {
        List<Anchor> own = anchors.getOrDefault(stroke.id(), List.of());
        return new LineGlyph(stroke.id(), stroke.first(), stroke.last(), waypoints, elbow, own, false, stroke.info());
    }
}
