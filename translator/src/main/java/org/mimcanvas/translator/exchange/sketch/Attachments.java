package org.mimcanvas.translator.exchange.sketch;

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
    public record OnStroke(Stroke host, Anchor anchor) {}

    private final Map<String, Box> boxes = new HashMap<>();
    private final Map<String, OnStroke> anchors = new HashMap<>();
    private final Map<String, List<Stroke>> attached = new HashMap<>();
    private final Map<String, Course> courses = new HashMap<>();
    private final Set<String> onCircles = new HashSet<>();
    private final Map<String, Set<String>> labelsByGroup = new HashMap<>();
    private final List<Stroke> order;

    public Attachments(Sketch sketch) {
        for (Box box : sketch.boxes()) {
            boxes.put(box.id(), box);
            labelsByGroup.computeIfAbsent(box.group(), id -> new HashSet<>()).add(box.label());
        }
        for (Stroke stroke : sketch.strokes()) {
            stroke.anchors().forEach(anchor -> anchors.put(anchor.id(), new OnStroke(stroke, anchor)));
            stroke.terminals()
                    .forEach(end -> attached.computeIfAbsent(end.ref(), id -> new ArrayList<>(2))
                            .add(stroke));
        }
        order = hostsFirst(sketch.strokes());
        order.forEach(stroke -> courses.put(stroke.id(), route(stroke)));
    }

    public @Nullable Box box(@Nullable String id) {
        return boxes.get(id);
    }

    public @Nullable OnStroke anchor(@Nullable String id) {
        return anchors.get(id);
    }

    public Set<String> labelsIn(String group) {
        return labelsByGroup.getOrDefault(group, Set.of());
    }

    public List<Stroke> strokesAt(Box box) {
        return attached.getOrDefault(box.id(), List.of());
    }

    /** Each stroke after those that it ends on. Those attached in a circle come last. */
    public List<Stroke> strokes() {
        return order;
    }

    /** Whether the stroke is attached, through others, to itself or to one that is. */
    public boolean isOnCircle(Stroke stroke) {
        return onCircles.contains(stroke.id());
    }

    /** From the stroke's first point to its last. */
    public Course course(Stroke stroke) {
        return requireNonNull(courses.get(stroke.id()));
    }

    /** The bond that makes an isolated dot a copy of something. */
    public @Nullable Stroke bondOf(Box copy) {
        return strokesAt(copy).stream()
                .filter(stroke -> stroke.has(Tip.BINDING) || stroke.has(Tip.COVALENT_BOND))
                .findFirst()
                .orElse(null);
    }

    /** Kahn's algorithm, since a stroke on a circle still needs its place. */
    private List<Stroke> hostsFirst(List<Stroke> strokes) {
        Map<String, List<Stroke>> guests = new HashMap<>();
        Map<String, Integer> waiting = new HashMap<>();
        List<Stroke> sorted = new ArrayList<>();
        Map<String, Stroke> byId = new HashMap<>();
        strokes.forEach(stroke -> byId.put(stroke.id(), stroke));
        for (Stroke stroke : strokes) {
            Stroke stated = byId.get(stroke.info().get(Property.SHARED));
            for (Stroke host : Arrays.asList(hostOf(stroke, stroke.first()), hostOf(stroke, stroke.last()), stated)) {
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
            for (Stroke guest : guests.getOrDefault(sorted.get(i).id(), List.of())) {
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

    private @Nullable Stroke hostOf(Stroke stroke, Terminal end) {
        OnStroke anchor = anchor(end.ref());
        if (anchor != null) {
            return anchor.host();
        }
        Box box = box(end.ref());
        Stroke bond = box != null && box.type() == Box.Type.COPY ? bondOf(box) : null;
        return bond == null || bond.id().equals(stroke.id()) ? null : bond;
    }

    private Course route(Stroke stroke) {
        Point start = locate(stroke.first());
        Point end = locate(stroke.last());
        if (stroke.elbow()) {
            Elbow.Side from = side(stroke.first(), Elbow.Side.WEST);
            return Elbow.course(start, from, end, side(stroke.last(), Elbow.Side.EAST), stroke.waypoints());
        }
        List<Point> points = new ArrayList<>(stroke.waypoints());
        points.add(0, start);
        points.add(end);
        return Course.through(points);
    }

    /** What an end is attached to outranks its stored coordinates, which go stale. */
    private Point locate(Terminal end) {
        Course.Step step = stepAt(end);
        if (step != null) {
            return step.point();
        }
        Box box = box(end.ref());
        Point relative = end.relative();
        Point onBox = box == null || relative == null ? null : box.at(relative);
        return onBox == null ? end.point() : onBox;
    }

    public Elbow.Side side(Terminal end, Elbow.Side ifLoose) {
        Course.Step step = stepAt(end);
        if (step != null) {
            return Elbow.Side.ofLine(step.heading());
        }
        Box box = box(end.ref());
        if (box == null) {
            return ifLoose;
        }
        return Elbow.Side.ofBox(Objects.requireNonNullElse(end.relative(), box.relative(end.point())));
    }

    private Course.@Nullable Step stepAt(Terminal end) {
        OnStroke anchor = anchor(end.ref());
        Course host = anchor == null ? null : courses.get(anchor.host().id());
        return anchor == null || host == null ? null : host.at(anchor.anchor().position());
    }
}
