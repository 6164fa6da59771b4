package org.mimcanvas.translator.formats.glyphs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Point;

/** What the ids of a sketch name, and where its strokes run. */
public final class Attachments {
    /** An anchor does not know its line in either format. */
    public record OnStroke(LineGlyph host, Anchor anchor) {}

    private final Map<String, BoxGlyph> boxes = new HashMap<>();
    private final Map<String, OnStroke> anchors = new HashMap<>();
    private final Map<String, List<LineGlyph>> attached = new HashMap<>();
    private final Map<String, GlyphPath> courses = new HashMap<>();
    private final Set<String> onCircles = new HashSet<>();
    private final Map<String, Set<String>> labelsByGroup = new HashMap<>();
    private final List<LineGlyph> order;

    public Attachments(GlyphMap sketch) {
        for (BoxGlyph box : sketch.boxes()) {
            boxes.put(box.id(), box);
            labelsByGroup.computeIfAbsent(box.group(), id -> new HashSet<>()).add(box.label());
        }
        for (LineGlyph stroke : sketch.strokes()) {
            stroke.anchors().forEach(anchor -> anchors.put(anchor.id(), new OnStroke(stroke, anchor)));
            stroke.terminals()
                    .forEach(end -> attached.computeIfAbsent(end.ref(), id -> new ArrayList<>(2))
                            .add(stroke));
        }
        order = hostsFirst(sketch.strokes());
        order.forEach(stroke -> courses.put(stroke.id(), route(stroke)));
    }

    public @Nullable BoxGlyph box(@Nullable String id) {
        return boxes.get(id);
    }

    public @Nullable OnStroke anchor(@Nullable String id) {
        return anchors.get(id);
    }

    public Set<String> labelsIn(String group) {
        return labelsByGroup.getOrDefault(group, Set.of());
    }

    public List<LineGlyph> strokesAt(BoxGlyph box) {
        return attached.getOrDefault(box.id(), List.of());
    }

    /** Each stroke after those that it ends on. Those attached in a circle come last. */
    public List<LineGlyph> strokes() {
        return order;
    }

    /** Whether the stroke is attached, through others, to itself or to one that is. */
    public boolean isOnCircle(LineGlyph stroke) {
        return onCircles.contains(stroke.id());
    }

    /** From the stroke's first point to its last. */
    public GlyphPath course(LineGlyph stroke) {
        return requireNonNull(courses.get(stroke.id()));
    }

    /** The bond that makes an isolated dot a copy of something. */
    public @Nullable LineGlyph bondOf(BoxGlyph copy) {
        return strokesAt(copy).stream()
                .filter(stroke -> stroke.has(Arrowhead.BINDING) || stroke.has(Arrowhead.COVALENT_BOND))
                .findFirst()
                .orElse(null);
    }

    /** Kahn's algorithm, since a stroke on a circle still needs its place. */
    private List<LineGlyph> hostsFirst(List<LineGlyph> strokes) {
        Map<String, List<LineGlyph>> guests = new HashMap<>();
        Map<String, Integer> waiting = new HashMap<>();
        List<LineGlyph> sorted = new ArrayList<>();
        Map<String, LineGlyph> byId = new HashMap<>();
        strokes.forEach(stroke -> byId.put(stroke.id(), stroke));
        for (LineGlyph stroke : strokes) {
            LineGlyph stated = byId.get(stroke.info().get(OwnProperty.SHARED));
            for (LineGlyph host :
                    Arrays.asList(hostOf(stroke, stroke.first()), hostOf(stroke, stroke.last()), stated)) {
                if (host != null) {
                    guests.computeIfAbsent(host.id(), id -> new ArrayList<>(2)).add(stroke);
                    waiting.merge(stroke.id(), 1, Integer::sum);
                }
            }
            if (!waiting.containsKey(stroke.id())) {
                sorted.add(stroke);
            }
        }
        for (int i = 0; i < sorted.size(); i++) {
            for (LineGlyph guest : guests.getOrDefault(sorted.get(i).id(), List.of())) {
                if (waiting.merge(guest.id(), -1, Integer::sum) == 0) {
                    sorted.add(guest);
                }
            }
        }
        strokes.stream()
                .filter(stroke -> waiting.getOrDefault(stroke.id(), 0) > 0)
                .forEach(stroke -> {
                    sorted.add(stroke);
                    onCircles.add(stroke.id());
                });
        return sorted;
    }

    private @Nullable LineGlyph hostOf(LineGlyph stroke, GlyphEnd end) {
        OnStroke anchor = anchor(end.ref());
        if (anchor != null) {
            return anchor.host();
        }
        BoxGlyph box = box(end.ref());
        LineGlyph bond = box != null && box.type() == BoxGlyph.Type.COPY ? bondOf(box) : null;
        return bond == null || bond.id().equals(stroke.id()) ? null : bond;
    }

    private GlyphPath route(LineGlyph stroke) {
        Point start = locate(stroke.first());
        Point end = locate(stroke.last());
        if (stroke.elbow()) {
            ElbowConnector.Side from = side(stroke.first(), ElbowConnector.Side.WEST);
            return ElbowConnector.course(
                    start, from, end, side(stroke.last(), ElbowConnector.Side.EAST), stroke.waypoints());
        }
        List<Point> points = new ArrayList<>(stroke.waypoints());
        points.add(0, start);
        points.add(end);
        return GlyphPath.through(points);
    }

    /** What an end is attached to outranks its stored coordinates, which go stale. */
    private Point locate(GlyphEnd end) {
        GlyphPath.Step step = stepAt(end);
        if (step != null) {
            return step.point();
        }
        BoxGlyph box = box(end.ref());
        Point relative = end.relative();
        Point onBox = box == null || relative == null ? null : box.at(relative);
        return onBox == null ? end.point() : onBox;
    }

    public ElbowConnector.Side side(GlyphEnd end, ElbowConnector.Side ifLoose) {
        GlyphPath.Step step = stepAt(end);
        if (step != null) {
            return ElbowConnector.Side.ofLine(step.heading());
        }
        BoxGlyph box = box(end.ref());
        if (box == null) {
            return ifLoose;
        }
        return ElbowConnector.Side.ofBox(Objects.requireNonNullElse(end.relative(), box.relative(end.point())));
    }

    private GlyphPath.@Nullable Step stepAt(GlyphEnd end) {
        OnStroke anchor = anchor(end.ref());
        GlyphPath host = anchor == null ? null : courses.get(anchor.host().id());
        return anchor == null || host == null ? null : host.at(anchor.anchor().position());
    }
}
