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
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.CurvedRoute;
import org.mimcanvas.model.diagram.Point;

/** What the ids of a sketch name, and where its strokes run. */
public final class Attachments {
    /** An anchor does not know its line in either format. */
    public record OnStroke(LineGlyph host, Anchor anchor) {}

    private final Map<String, BoxGlyph> boxes = new HashMap<>();
    private final Map<String, OnStroke> anchors = new HashMap<>();
    private final Map<String, List<LineGlyph>> attached = new HashMap<>();
    private final Map<String, GlyphPath> courses = new HashMap<>();
    private final Map<String, GlyphPath> corners = new HashMap<>();
    private final Set<String> onCircles = new HashSet<>();
    private final Map<String, List<BoxGlyph>> byGroup = new HashMap<>();
    private final List<LineGlyph> order;

    /** Null for a Kohn map, whose tools draw other frames. */
    private final @Nullable GroupFrames frames;

    public Attachments(GlyphMap sketch) {
        this(sketch, null);
    }

    /** Each stroke keeps the course that it had before, though its ends may since have been attached. */
    public Attachments(GlyphMap sketch, @Nullable Attachments before) {
        for (BoxGlyph box : sketch.boxes()) {
            boxes.put(box.id(), box);
            if (box.type() != BoxGlyph.Type.STATE) {
                byGroup.computeIfAbsent(box.group(), id -> new ArrayList<>()).add(box);
            }
        }
        for (LineGlyph stroke : sketch.strokes()) {
            stroke.anchors().forEach(anchor -> anchors.put(anchor.id(), new OnStroke(stroke, anchor)));
            stroke.terminals()
                    .forEach(end -> attached.computeIfAbsent(end.ref(), id -> new ArrayList<>(2))
                            .add(stroke));
        }
        order = hostsFirst(sketch.strokes());
        frames = sketch.kohn() ? null : new GroupFrames(this);
        for (LineGlyph stroke : order) {
            GlyphPath path = before == null ? route(stroke) : before.corners(stroke);
            corners.put(stroke.id(), path);
            courses.put(
                    stroke.id(),
                    stroke.course() == LineGlyph.Course.CURVED
                            ? new GlyphPath(CurvedRoute.through(path.points()))
                            : path);
        }
    }

    public @Nullable BoxGlyph box(@Nullable String id) {
        return boxes.get(id);
    }

    public @Nullable OnStroke anchor(@Nullable String id) {
        return anchors.get(id);
    }

    /** The box that an end on this id is about: for a state, its owner. */
    public @Nullable BoxGlyph subject(@Nullable String id) {
        BoxGlyph box = box(id);
        return box != null && box.type() == BoxGlyph.Type.STATE ? box(box.group()) : box;
    }

    /** The boxes that lie directly in a group. */
    public List<BoxGlyph> members(BoxGlyph group) {
        return group.type().isGroup() ? byGroup.getOrDefault(group.id(), List.of()) : List.of();
    }

    /** The nodes in a group and in the groups within it. A node stands for itself. */
    public List<BoxGlyph> nodesIn(BoxGlyph group) {
        List<BoxGlyph> found = new ArrayList<>(List.of(group));
        for (int i = 0; i < found.size(); i++) {
            members(found.get(i)).stream()
                    .filter(member -> !member.id().equals(group.id()))
                    .forEach(found::add);
        }
        found.removeIf(box -> !box.type().isNode());
        return found;
    }

    /** The strokes that end on an anchor. */
    public List<LineGlyph> strokesAt(Anchor anchor) {
        return attached.getOrDefault(anchor.id(), List.of());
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

    /** The course, or for a curve the elbow that it rounds off. */
    public GlyphPath corners(LineGlyph stroke) {
        return requireNonNull(corners.get(stroke.id()));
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
        if (stroke.course() != LineGlyph.Course.DIRECT) {
            List<ElbowConnector.Side> sides = sides(stroke, LineGlyph::course);
            return ElbowConnector.course(start, sides.get(0), end, sides.get(1), stroke.waypoints());
        }
        List<Point> points = new ArrayList<>(stroke.waypoints());
        points.add(0, start);
        points.add(end);
        return GlyphPath.through(points);
    }

    /** What an end is attached to outranks its stored coordinates, which go stale. */
    private Point locate(GlyphEnd end) {
        GlyphPath.Step step = stepAt(end);
        Point relative = end.relative();
        if (step != null) { // On an anchor, PathVisio takes the relative place for an offset in pixels.
            return relative == null || frames == null
                    ? step.point()
                    : step.point().plus(relative.x(), relative.y());
        }
        BoxGlyph box = box(end.ref());
        Point onBox = box == null || relative == null ? null : (frames == null ? box : frames.of(box)).at(relative);
        return onBox == null ? end.point() : onBox;
    }

    /** The sides by which an elbow would leave its first and its last end, if each host had the given course. */
    public List<ElbowConnector.Side> sides(LineGlyph stroke, Function<LineGlyph, LineGlyph.Course> hosts) {
        Point run = run(locate(stroke.first()), locate(stroke.last()));
        return List.of(
                side(stroke.first(), run, hosts, ElbowConnector.Side.WEST),
                side(stroke.last(), run, hosts, ElbowConnector.Side.EAST));
    }

    private static Point run(Point start, Point end) {
        return end.plus(-start.x(), -start.y());
    }

    private ElbowConnector.Side side(
            GlyphEnd end, Point run, Function<LineGlyph, LineGlyph.Course> hosts, ElbowConnector.Side ifLoose) {
        GlyphPath.Step step = stepAt(end);
        OnStroke place = anchor(end.ref());
        if (step != null && place != null) {
            GlyphPath host = course(place.host());
            return hosts.apply(place.host()) == LineGlyph.Course.DIRECT
                    ? ElbowConnector.Side.ofDirect(run, run(host.start(), host.end()))
                    : ElbowConnector.Side.ofElbow(step.heading());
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
