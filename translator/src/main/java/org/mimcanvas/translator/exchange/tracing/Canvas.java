package org.mimcanvas.translator.exchange.tracing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.translator.exchange.sketch.Anchor;
import org.mimcanvas.translator.exchange.sketch.Attachments;
import org.mimcanvas.translator.exchange.sketch.Box;
import org.mimcanvas.translator.exchange.sketch.Course;
import org.mimcanvas.translator.exchange.sketch.Elbow;
import org.mimcanvas.translator.exchange.sketch.Info;
import org.mimcanvas.translator.exchange.sketch.Sketch;
import org.mimcanvas.translator.exchange.sketch.Stroke;
import org.mimcanvas.translator.exchange.sketch.Terminal;
import org.mimcanvas.translator.exchange.sketch.Tip;

/** The sketch that is being traced. Anchors are gathered apart, since later lines add them to earlier ones. */
final class Canvas {
    /** In pixels. Ends that lie closer than this on one line share an anchor. */
    private static final double SAME_PLACE = 0.01;

    private record Spot(String host, Anchor.Type type, long step) {}

    private final GlyphIds ids;
    private final Map<String, Box> boxes = new LinkedHashMap<>();
    private final List<Stroke> strokes = new ArrayList<>();
    private final Map<String, List<Anchor>> anchors = new HashMap<>();
    private final Map<Spot, String> spots = new HashMap<>();

    Canvas(GlyphIds ids) {
        this.ids = ids;
    }

    void add(Box box) {
        boxes.put(box.id(), box);
    }

    void addStroke(String id, Course course, Terminal first, Terminal last, Info info) {
        strokes.add(new Stroke(id, first, last, course.corners(), false, List.of(), false, info));
    }

    String anchor(String host, Course course, Anchor.Type type, Point near) {
        double position = course.fractionNearest(near);
        return spots.computeIfAbsent(
                new Spot(host, type, Math.round(position * course.length() / SAME_PLACE)), spot -> {
                    Anchor anchor = new Anchor(ids.fresh(), type, position);
                    anchors.computeIfAbsent(host, key -> new ArrayList<>()).add(anchor);
                    return anchor.id();
                });
    }

    static Terminal onBox(String id, Placement.Extent extent, Point point, Tip tip) {
        Box outline = new Box(id, Box.Type.UNKNOWN, "", extent.centre(), extent.size(), null, Info.NONE);
        return new Terminal(point, tip, id, outline.relative(point));
    }

    /** A line is an elbow wherever that gives its very course, so that it stays orthogonal in PathVisio. */
    Sketch sketch(String title, Info info) {
        List<Box> allBoxes = List.copyOf(boxes.values());
        List<Stroke> cornered = strokes.stream()
                .map(stroke -> with(stroke, stroke.waypoints(), false))
                .toList();
        Attachments attachments = new Attachments(new Sketch("", true, title, info, allBoxes, cornered, List.of()));
        List<Stroke> finished = new ArrayList<>();
        for (Stroke stroke : cornered) {
            List<Point> middles = Elbow.waypoints(
                    attachments.course(stroke),
                    attachments.side(stroke.first(), Elbow.Side.WEST),
                    attachments.side(stroke.last(), Elbow.Side.EAST));
            finished.add(middles == null || attachments.isOnCircle(stroke) ? stroke : with(stroke, middles, true));
        }
        return new Sketch("", true, title, info, allBoxes, finished, List.of());
    }

    private Stroke with(Stroke stroke, List<Point> waypoints, boolean elbow) {
        List<Anchor> own = anchors.getOrDefault(stroke.id(), List.of());
        return new Stroke(stroke.id(), stroke.first(), stroke.last(), waypoints, elbow, own, false, stroke.info());
    }
}
