package org.mimcanvas.translator.formats.exporting;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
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
import org.mimcanvas.translator.formats.glyphs.GroupFrames;
import org.mimcanvas.translator.formats.glyphs.LineGlyph;
import org.mimcanvas.translator.formats.glyphs.OwnProperty;

/** The glyphs that are being made. Anchors are gathered apart, since later lines add them to earlier ones. */
final class ExportedGlyphs {
    /** In pixels. Ends that lie closer than this on one line share an anchor. */
    private static final double SAME_PLACE = 0.01;

    private record Spot(String host, Anchor.Type type, long step) {}

    /**
     * A line from its tail, and how it is to be written.
     *
     * @param corners of the elbow that a curve rounds off; null for any other line
     * @param elbow whether it may be written as an elbow
     */
    record Traced(
            String id,
            GlyphPath course,
            @Nullable GlyphPath corners,
            boolean elbow,
            GlyphEnd tail,
            GlyphEnd head,
            GlyphInfo info) {}

    private final GlyphIds ids;
    private final Map<String, BoxGlyph> boxes = new LinkedHashMap<>();
    private final Map<String, Traced> lines = new LinkedHashMap<>();
    private final Map<String, List<Anchor>> anchors = new HashMap<>();
    private final Map<Spot, String> spots = new HashMap<>();
    private int lostCurves;

    ExportedGlyphs(GlyphIds ids) {
        this.ids = ids;
    }

    void add(BoxGlyph box) {
        boxes.put(box.id(), box);
    }

    @Nullable
    BoxGlyph box(String id) {
        return boxes.get(id);
    }

    void add(Traced line) {
        lines.put(line.id(), line);
    }

    /** An end on a line shares a dot that is there. */
    String anchor(String host, GlyphPath course, Anchor.Type type, double position, boolean takesDot) {
        long step = Math.round(position * course.length() / SAME_PLACE);
        String dot = takesDot ? spots.get(new Spot(host, Anchor.Type.DOT, step)) : null;
        return dot != null
                ? dot
                : spots.computeIfAbsent(new Spot(host, type, step), spot -> {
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

    /**
     * A line is an elbow wherever that gives its very course, so that it stays orthogonal in PathVisio. That depends on
     * the lines that it ends on, so those are settled first.
     */
    GlyphMap sketch(String title, GlyphInfo info, boolean pathVisioFrames) {
        GlyphMap map = new GlyphMap(
                "",
                true,
                title,
                info,
                List.copyOf(boxes.values()),
                lines.values().stream().map(this::direct).toList(),
                List.of());
        if (pathVisioFrames) {
            Attachments drawn = new Attachments(map);
            GroupFrames frames = new GroupFrames(drawn);
            map = map.withStrokes(map.strokes().stream()
                    .map(stroke -> stroke.withEnds(
                            onFrame(stroke.first(), drawn, frames), onFrame(stroke.last(), drawn, frames)))
                    .toList());
        }
        Attachments attachments = new Attachments(map);
        Map<String, LineGlyph> finished = new HashMap<>();
        for (LineGlyph stroke : attachments.strokes()) {
            Traced line = requireNonNull(lines.get(stroke.id()));
            GlyphPath corners = line.corners() == null
                    ? attachments.course(stroke)
                    : isReversed(line) ? line.corners().reversed() : line.corners();
            List<ElbowConnector.Side> sides = attachments.sides(
                    stroke, host -> finished.getOrDefault(host.id(), host).course());
            List<Point> middles = line.elbow() && !attachments.isOnCircle(stroke)
                    ? ElbowConnector.waypoints(corners, sides.get(0), sides.get(1))
                    : null;
            lostCurves += middles == null
                            && line.corners() != null
                            && !corners.corners().isEmpty()
                    ? 1
                    : 0;
            finished.put(
                    stroke.id(),
                    middles == null
                            ? stroke
                            : stroke.withCourse(
                                    line.corners() == null ? LineGlyph.Course.ELBOW : LineGlyph.Course.CURVED,
                                    middles));
        }
        return map.withStrokes(lines.keySet().stream()
                .map(id -> requireNonNull(finished.get(id)))
                .toList());
    }

    /** How many curves no curved connector follows. They are written as many short segments. */
    int lostCurves() {
        return lostCurves;
    }

    private static GlyphEnd onFrame(GlyphEnd end, Attachments attachments, GroupFrames frames) {
        BoxGlyph box = attachments.box(end.ref());
        return box != null && box.type().isGroup()
                ? end.on(box.id(), frames.of(box).relative(end.point()))
                : end;
    }

    private static boolean isReversed(Traced line) {
        return line.info().get(OwnProperty.REVERSED) != null;
    }

    private LineGlyph direct(Traced line) {
        List<Anchor> own = anchors.getOrDefault(line.id(), List.of());
        if (!isReversed(line)) {
            return new LineGlyph(
                    line.id(),
                    line.tail(),
                    line.head(),
                    line.course().corners(),
                    LineGlyph.Course.DIRECT,
                    own,
                    line.info());
        }
        List<Anchor> turned = own.stream()
                .map(anchor -> new Anchor(anchor.id(), anchor.type(), 1 - anchor.position()))
                .toList();
        return new LineGlyph(
                line.id(),
                line.head(),
                line.tail(),
                line.course().reversed().corners(),
                LineGlyph.Course.DIRECT,
                turned,
                line.info());
    }
}
