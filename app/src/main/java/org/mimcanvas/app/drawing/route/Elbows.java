package org.mimcanvas.app.drawing.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.geometry.Direction;
import org.mimcanvas.app.drawing.geometry.Polyline;
import org.mimcanvas.model.diagram.Point;

/** Draws a line through the bends that the user chose, and keeps it orthogonal when its ends have moved since. */
public final class Elbows {
    /** Files round their coordinates, so an end this close to its bend's line counts as on it. */
    private static final double TOLERANCE = 1.6;

    /** An end slides this far along what it rests on to spare the line a step. It is less than one nudge. */
    private static final double SLIDE = 8;

    private static final int UNPINNING = 400;

    private Elbows() {}

    /** Not orthogonal. */
    public static Polyline direct(RouteEnd from, List<Point> bends, RouteEnd to) {
        List<Point> points = new ArrayList<>(bends);
        points.add(0, from.facing(bends.isEmpty() ? to.extent().centre() : bends.get(0)));
        points.add(to.facing(points.get(points.size() - 1)));
        return Polyline.simplified(points);
    }

    /** Null if the router has to decide: the ends are not in line and there are no bends, or these now tie a knot. */
    public static @Nullable Polyline through(EndChoice from, List<Point> bends, EndChoice to) {
        List<Point> points = Tidying.squared(bends);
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
        Polyline path = Tidying.withoutJogs(Tidying.withoutSpurs(points).reversed());
        if (path.bends().equals(bends)) {
            return path;
        }
        path = bends.size() == 1 ? Tidying.asOneCorner(path) : path;
        return Tidying.crossesItself(path) ? null : path;
    }

    private static @Nullable Polyline pinnedInLine(EndChoice from, EndChoice to) {
        Point start = from.pin(to.pinned().terminal().extent().centre());
        Point end = start == null ? null : to.pin(start);
        if (start == null || end == null) {
            return null;
        }
        Point movedEnd = inLine(end, start, to);
        if (movedEnd != null && ObstacleMap.cost(from.body(), start, movedEnd) == 0) {
            return Polyline.of(start, movedEnd);
        }
        Point movedStart = inLine(start, end, from);
        return movedStart != null && ObstacleMap.cost(to.body(), movedStart, end) == 0
                ? Polyline.of(movedStart, end)
                : null;
    }

    /** The end, moved by a hair if need be, if a straight run joins it to the other point. */
    private static @Nullable Point inLine(Point end, Point other, EndChoice choice) {
        Point level = Direction.between(end, other).isHorizontal()
                ? new Point(end.x(), other.y())
                : new Point(other.x(), end.y());
        boolean close = level.distance(end) <= (choice.slidesTo(level) ? SLIDE : TOLERANCE);
        return close && ObstacleMap.cost(choice.body(), level, other) == 0 ? level : null;
    }

    /** The points from the end up to the first of the others. */
    private static List<Point> lead(EndChoice choice, List<Point> others) {
        Point bend = others.get(0);
        if (choice.pinned().terminal() instanceof RouteEnd.Fixed fixed) {
            Point end = inLine(fixed.point(), bend, choice);
            if (end != null) {
                return List.of(end);
            }
        }
        List<Point> best = List.of();
        double least = Double.POSITIVE_INFINITY;
        for (Approach approach : List.of(choice.pinned(), choice.free())) {
            RouteEnd terminal = approach.terminal().near(bend);
            for (RoutePort port : terminal.ports(Grid.over(terminal.extent(), terminal.keys(), List.of(bend)))) {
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

    private static List<Point> lead(RoutePort port, double run, Point bend) {
        if (port.out().advance(port.point(), bend) >= Math.min(run, GridAxis.PITCH)) {
            return List.of(port.point(), port.abreastOf(bend));
        }
        Point clear = port.at(Math.max(run, 2 * GridAxis.PITCH));
        Point turn = port.out().isHorizontal() ? new Point(clear.x(), bend.y()) : new Point(bend.x(), clear.y());
        return List.of(port.point(), clear, turn);
    }

    /** A course that leaves the user's first bend out pays for it, so that their choice stays in sight. */
    private static double cost(List<Point> lead, List<Point> others, RoutePort port, List<Zone> body) {
        List<Point> points = new ArrayList<>(lead);
        points.addAll(others.subList(0, Math.min(2, others.size())));
        Polyline path = Tidying.withoutSpurs(points);
        double cost = Zone.BEND * (path.segments() + (path.points().contains(others.get(0)) ? 0 : 0.5));
        cost += 0.1 * path.length() + (path.direction(0) == port.out() ? 0 : 2 * UNPINNING);
        cost += lead.size() > 2 ? 2 * Zone.BEND : 0;
        for (int i = 0; i < path.segments(); i++) {
            cost += ObstacleMap.cost(body, path.points().get(i), path.points().get(i + 1));
        }
        return cost;
    }
}
