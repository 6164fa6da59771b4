package org.mimcanvas.app.drawing.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.geometry.Direction;
import org.mimcanvas.app.drawing.geometry.Polyline;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.diagram.Point;

/** Draws a line through the bends that the user chose, and keeps it orthogonal when its ends have moved since. */
public final class Elbows {
    /** Files round their coordinates, so an end this close to its bend's line counts as on it. */
    private static final double TOLERANCE = 1.6;

    private static final double JOG = 2.5;
    private static final int UNPINNING = 400;

    /**
     * One end of the line.
     *
     * @param pinned the end as the user fixed it, which is {@code free} if they did not
     * @param free the end without its pin, for when the pin has come to face the wrong way
     * @param glyph whether the end is at a label or the like that the user has placed
     */
    public record Choice(Approach pinned, Approach free, boolean glyph) {
        /** Where the user has put the end of a straight run from the point, or null if they have not said. */
        @Nullable
        Point pin(Point other) {
            Terminal terminal = pinned.terminal();
            return glyph || terminal instanceof Terminal.Fixed
                    ? terminal.extent().nearest(other)
                    : null;
        }

        /** Where a line must not run: inside its own box. */
        List<Zone> body() {
            List<Zone> zones = new ArrayList<>();
            if (free.terminal() instanceof Terminal.Sides sides) {
                Zone.ofBox(sides.extent().grown(-2), zones);
                return zones.subList(0, 1);
            }
            return zones;
        }

        boolean covers(Point point) {
            return free.terminal() instanceof Terminal.Sides sides
                    && sides.extent().grown(-2).contains(point);
        }
    }

    private Elbows() {}

    /** Not orthogonal. */
    public static Polyline direct(Terminal from, List<Point> bends, Terminal to) {
        List<Point> points = new ArrayList<>(bends);
        points.add(0, from.facing(bends.isEmpty() ? to.extent().centre() : bends.get(0)));
        points.add(to.facing(points.get(points.size() - 1)));
        return Polyline.simplified(points);
    }

    /** Null if the router has to decide: when there are no bends and the ends are not pinned in line. */
    public static @Nullable Polyline through(Choice from, List<Point> bends, Choice to) {
        List<Point> points = squared(bends);
        while (!points.isEmpty() && from.covers(points.get(0))) {
            points.remove(0);
        }
        while (!points.isEmpty() && to.covers(points.get(points.size() - 1))) {
            points.remove(points.size() - 1);
        }
        if (points.isEmpty()) {
            return pinnedInLine(from, to);
        }
        points.addAll(0, lead(from, points));
        Collections.reverse(points);
        points.addAll(0, lead(to, points));
        return withoutJog(withoutJog(withoutSpurs(points)).reversed());
    }

    /** Published maps are full of steps of a pixel or two, left by a mouse. One after the first run is drawn straight. */
    private static Polyline withoutJog(Polyline path) {
        if (path.segments() < 3 || path.length(1) > JOG || path.direction(0) != path.direction(2)) {
            return path;
        }
        List<Point> points =
                new ArrayList<>(path.points().subList(2, path.points().size()));
        points.set(0, path.direction(1).move(path.start(), path.length(1)));
        return Polyline.simplified(points);
    }

    private static @Nullable Polyline pinnedInLine(Choice from, Choice to) {
        Point start = from.pin(to.pinned().terminal().extent().centre());
        Point wanted = start == null ? null : to.pin(start);
        if (start == null || wanted == null) {
            return null;
        }
        Point end = inLine(wanted, start, to);
        return end != null && Obstacles.cost(from.body(), start, end) == 0 ? Polyline.of(start, end) : null;
    }

    /** The end, moved by a hair if need be, if a straight run joins it to the other point. */
    private static @Nullable Point inLine(Point end, Point other, Choice choice) {
        Point level = Direction.between(end, other).isHorizontal()
                ? new Point(end.x(), other.y())
                : new Point(other.x(), end.y());
        return level.distance(end) <= TOLERANCE && Obstacles.cost(choice.body(), level, other) == 0 ? level : null;
    }

    /** The points from the end up to the first of the others. */
    private static List<Point> lead(Choice choice, List<Point> others) {
        Point bend = others.get(0);
        if (choice.pinned().terminal() instanceof Terminal.Fixed fixed) {
            Point end = inLine(fixed.point(), bend, choice);
            if (end != null) {
                return List.of(end);
            }
        }
        List<Point> best = List.of();
        double least = Double.POSITIVE_INFINITY;
        for (Approach approach : List.of(choice.pinned(), choice.free())) {
            Terminal terminal = approach.terminal().near(bend);
            for (Port port : terminal.ports(Grid.over(terminal.extent(), terminal.keys(), List.of(bend)))) {
                List<Point> lead = lead(port, approach.run(), bend);
                double cost = port.cost()
                        + cost(lead, others, port, choice.body())
                        + (approach.equals(choice.pinned()) ? 0 : UNPINNING);
                if (cost < least) {
                    least = cost;
                    best = lead;
                }
            }
        }
        return best;
    }

    private static List<Point> lead(Port port, double run, Point bend) {
        if (port.out().advance(port.point(), bend) >= Math.min(run, Axis.PITCH)) {
            return List.of(port.point(), port.abreastOf(bend));
        }
        Point clear = port.at(Math.max(run, 2 * Axis.PITCH));
        Point turn = port.out().isHorizontal() ? new Point(clear.x(), bend.y()) : new Point(bend.x(), clear.y());
        return List.of(port.point(), clear, turn);
    }

    /** A course that leaves the user's first bend out pays for it, so that their choice stays in sight. */
    private static double cost(List<Point> lead, List<Point> others, Port port, List<Zone> body) {
        List<Point> points = new ArrayList<>(lead);
        points.addAll(others.subList(0, Math.min(2, others.size())));
        Polyline path = withoutSpurs(points);
        double cost = Zone.BEND * (path.segments() + (path.points().contains(others.get(0)) ? 0 : 0.5));
        cost += 0.1 * path.length() + (path.direction(0) == port.out() ? 0 : 2 * UNPINNING);
        cost += lead.size() > 2 ? 2 * Zone.BEND : 0;
        for (int i = 0; i < path.segments(); i++) {
            cost += Obstacles.cost(body, path.points().get(i), path.points().get(i + 1));
        }
        return cost;
    }

    /** With a corner between any two bends that are not in line. */
    private static List<Point> squared(List<Point> bends) {
        List<Point> points = new ArrayList<>();
        for (Point bend : bends) {
            if (!points.isEmpty()) {
                Point last = points.get(points.size() - 1);
                if (last.x() != bend.x() && last.y() != bend.y()) {
                    points.add(new Point(bend.x(), last.y()));
                }
            }
            points.add(bend);
        }
        return points;
    }

    /** Without the stretches where the line doubles back on itself. */
    private static Polyline withoutSpurs(List<Point> points) {
        List<Point> kept = new ArrayList<>();
        for (Point point : points) {
            while (kept.size() > 1 && inOneLine(kept.get(kept.size() - 2), kept.get(kept.size() - 1), point)) {
                kept.remove(kept.size() - 1);
            }
            kept.add(point);
        }
        return Polyline.simplified(kept);
    }

    private static boolean inOneLine(Point a, Point b, Point c) {
        Rect span = Rect.enclosing(List.of(a, b, c));
        return Math.min(span.width(), span.height()) < 1e-6;
    }
}
