package org.mimcanvas.app.drawing;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.mimcanvas.app.drawing.geometry.Direction;
import org.mimcanvas.app.drawing.geometry.Polyline;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.route.Approach;
import org.mimcanvas.app.drawing.route.Elbows;
import org.mimcanvas.app.drawing.route.EndChoice;
import org.mimcanvas.app.drawing.route.GridAxis;
import org.mimcanvas.app.drawing.route.RouteEnd;
import org.mimcanvas.app.drawing.route.Router;
import org.mimcanvas.app.drawing.route.Stubs;
import org.mimcanvas.app.drawing.route.Zone;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Head;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Route;

/**
 * One routed path of a line, with its two ends.
 *
 * @param glyphs where the glyph of each end without a host lies
 */
record RoutedPath(Attachment from, Polyline path, Attachment to, Map<End, Rect> glyphs) {
    private static final List<Direction> UPWARD =
            List.of(Direction.NORTH, Direction.SOUTH, Direction.EAST, Direction.WEST);
    private static final List<Direction> OUTWARD =
            List.of(Direction.EAST, Direction.SOUTH, Direction.WEST, Direction.NORTH);
    private static final List<Direction> INWARD =
            List.of(Direction.WEST, Direction.NORTH, Direction.SOUTH, Direction.EAST);

    /** Between neighbouring attachments on one line. */
    private static final double SPACING = 25;

    private static final double CORNER = 18;

    /** How much shorter than its two runs a straight line can be, with a bullet still clear of its heads. */
    private static final double SQUEEZE = 6;

    static final int MAX_SLOTS = 48;

    Attachment end(End which) {
        return which == End.FROM ? from : to;
    }

    /** The slots are the bullets, marks and attachments that the path needs room for. */
    static RoutedPath route(
            Attachment from, Route route, Attachment to, int slots, LineDemand demand, ElementDrawer bench) {
        List<Point> bends = route.bends().stream().map(Coordinates::of).toList();
        if (!from.isPlaced() && !to.isPlaced()) {
            return route(
                    from.placedAt(bends.isEmpty() ? new Point(0, 0) : bends.get(0)), route, to, slots, demand, bench);
        }
        if (!from.isPlaced() || !to.isPlaced()) {
            return stub(from, to, slots, demand, bench);
        }
        Map<End, Rect> glyphs = pinnedGlyphs(from, to, bench);
        EndChoice start = from.choice(0);
        EndChoice end = to.choice(0);
        Polyline path = route.straight()
                ? Elbows.direct(start.pinned().terminal(), bends, end.pinned().terminal())
                : Elbows.through(start, bends, end);
        if (path == null) {
            boolean loop = from.host() != null
                    && to.host() != null
                    && from.host().id().equals(to.host().id());
            path = roomy(start.pinned(), end.pinned(), loop, slots, bench);
        }
        return new RoutedPath(from, path.shapedBy(route), to, glyphs);
    }

    /** A tight loop is let out, to make room for what goes on it. */
    private static Polyline roomy(Approach start, Approach end, boolean loop, int slots, ElementDrawer bench) {
        Polyline path = Router.route(start, end, loop, bench);
        if (slots > 0 && path.segments() == 1 && path.length() < start.run() + end.run() - SQUEEZE) {
            return Router.route(start.longer(SPACING / 2), end.longer(SPACING / 2), loop, bench);
        }
        double lacking =
                start.run() + end.run() + room(slots) + CORNER * path.bends().size() - path.length();
        if (slots == 0 || lacking <= 5 || path.segments() == 1) {
            return path;
        }
        if (path.segments() == 2) {
            Polyline longer = start.terminal() instanceof RouteEnd.Along && slots > 1
                    ? Router.route(start.longer(Math.min(lacking, 2 * SPACING)), end, loop, bench)
                    : path;
            return longer.segments() <= 2 ? longer : path;
        }
        Polyline wider = Router.route(start.longer(lacking / 2), end.longer(lacking / 2), loop, bench);
        return wider.segments() <= path.segments() ? wider : path;
    }

    static double room(int slots) {
        return SPACING * Math.min(slots, MAX_SLOTS);
    }

    private static Map<End, Rect> pinnedGlyphs(Attachment from, Attachment to, ElementDrawer bench) {
        Map<End, Rect> glyphs = new EnumMap<>(End.class);
        for (End end : End.values()) {
            Attachment attachment = end == End.FROM ? from : to;
            Rect glyph = attachment.pinnedGlyph();
            if (glyph != null) {
                addGlyph(glyphs, end, attachment, glyph, bench);
            }
        }
        return glyphs;
    }

    private static void addGlyph(
            Map<End, Rect> glyphs, End end, Attachment attachment, Rect glyph, ElementDrawer bench) {
        if (attachment.kind() != Attachment.Kind.LOOSE) {
            glyphs.put(end, glyph);
            Zone.ofGlyph(glyph, bench.zones);
        }
    }

    private static RoutedPath stub(Attachment from, Attachment to, int slots, LineDemand demand, ElementDrawer bench) {
        End freeEnd = from.isPlaced() ? End.TO : End.FROM;
        Attachment fixed = from.isPlaced() ? from : to;
        Attachment free = from.isPlaced() ? to : from;
        Map<End, Rect> glyphs = pinnedGlyphs(from, to, bench);
        double length =
                Math.max(40, GridAxis.snap(room(slots) + (free.head() == Head.NONE && demand.onLine() == 0 ? 14 : 24)));
        List<Direction> sides = free.kind() == Attachment.Kind.LABEL ? UPWARD : freeEnd == End.TO ? OUTWARD : INWARD;
        Stubs.Stub stub = Stubs.route(
                fixed.choice(demand.sharesBox() ? 1 / 3.0 : 0).pinned(),
                new Stubs.Wish(length + (fixed.inset() > 0 ? 10 : 0), free.glyphSize(), sides, bench.pulls()),
                bench);
        addGlyph(glyphs, freeEnd, free, stub.glyph(), bench);
        return new RoutedPath(
                from, freeEnd == End.TO ? stub.path() : stub.path().reversed(), to, glyphs);
    }
}
