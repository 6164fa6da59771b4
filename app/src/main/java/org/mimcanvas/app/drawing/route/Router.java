package org.mimcanvas.app.drawing.route;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.geometry.Direction;
import org.mimcanvas.app.drawing.geometry.Polyline;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.diagram.Point;

/** Finds the cheapest orthogonal course between two terminals: short, with few bends and crossings, clear of the rest. */
public final class Router {
    private static final double MARGIN = 50;
    private static final double WIDE_MARGIN = 170;
    private static final double WIDEST_MARGIN = 600;

    private static final double LOOP_WIDTH = 19;

    private Router() {}

    /**
     * Always finds some course, at worst one through a box.
     *
     * @param loop whether both ends are on the same thing, and so have to be kept apart
     *
     */
    public static Polyline route(Approach from, Approach to, boolean loop, Surroundings surroundings) {
        Approach start = from.near(to.terminal().extent().centre());
        Approach end = to.near(start.terminal().extent().centre());
        Rect ends = start.terminal().extent().union(end.terminal().extent());
        CostedPath best = null;
        for (double margin : new double[] {MARGIN, WIDE_MARGIN, WIDEST_MARGIN}) {
            Rect window = ends.grown(margin + Math.max(0, Math.max(from.run(), to.run()) - 2 * GridAxis.PITCH));
            boolean settled =
                    best != null && !(margin == WIDEST_MARGIN ? meetsWall(best, surroundings) : best.isBlocked());
            if (!settled && window.width() * window.height() <= surroundings.budget()) {
                best = search(start, end, loop, window, surroundings.within(window));
            }
        }
        return best != null ? best.path() : LongHaul.route(start, end, surroundings);
    }

    private static boolean meetsWall(CostedPath course, Surroundings surroundings) {
        List<Point> points = course.path().points();
        return course.cost() > 10 * Zone.WALL
                && IntStream.range(1, points.size())
                        .anyMatch(i -> surroundings.costOfBoxes(points.get(i - 1), points.get(i)) > 10 * Zone.WALL);
    }

    private static @Nullable CostedPath search(
            Approach from, Approach to, boolean loop, Rect window, ObstacleMap obstacles) {
        Grid grid = Grid.over(window, from.terminal().keys(), to.terminal().keys());
        List<RoutePort> starts = from.ports(grid, obstacles);
        List<RoutePort> ends = to.ports(grid, obstacles);
        if (loop) {
            Point origin = freest(from, starts, obstacles).point();
            starts = starts.stream().filter(port -> port.point().equals(origin)).toList();
            List<RoutePort> apart = ends.stream()
                    .filter(port -> port.point().distance(origin) >= LOOP_WIDTH)
                    .toList();
            ends = apart.isEmpty() ? ends : apart;
        }
        CostedPath straight = straight(from, starts, to, ends, obstacles);
        if (straight != null && straight.cost() - straight.path().length() <= 2 * Zone.BEND) {
            return straight;
        }
        CostedPath bent = new GridSearch(grid, obstacles, to.terminal().extent())
                .search(from, starts, to, ends, straight == null ? Integer.MAX_VALUE : straight.cost());
        return bent == null ? straight : new CostedPath(centred(bent.path(), from, to, obstacles), bent.cost());
    }

    private static RoutePort freest(Approach approach, List<RoutePort> ports, ObstacleMap obstacles) {
        return Collections.min(ports, Comparator.comparingInt(port -> approach.cost(port, 40, obstacles)));
    }

    /** Tried apart from the search, which needs room for a full run at each end. */
    private static @Nullable CostedPath straight(
            Approach from, List<RoutePort> starts, Approach to, List<RoutePort> ends, ObstacleMap obstacles) {
        CostedPath best = null;
        for (RoutePort start : starts) {
            Direction back = start.out().opposite();
            for (RoutePort end : ends) {
                if (end.out() != back || !isInLine(start, end.point())) {
                    continue;
                }
                double length = start.out().advance(start.point(), end.point());
                int cost = (int) (length + 20 * Math.max(0, from.run() + to.run() - 16 - length));
                if (length > 0 && (best == null || cost + start.cost() + end.cost() < best.cost())) {
                    cost += from.cost(start, length / 2, obstacles) + to.cost(end, length / 2, obstacles);
                    if (best == null || cost < best.cost()) {
                        best = new CostedPath(Polyline.of(start.point(), end.point()), cost);
                    }
                }
            }
        }
        return best;
    }

    private static boolean isInLine(RoutePort port, Point point) {
        return Math.abs(port.out().clockwise().advance(port.point(), point)) < 1e-6;
    }

    /** The search is indifferent to where a Z steps across; the eye wants it in the middle. */
    private static Polyline centred(Polyline path, Approach from, Approach to, ObstacleMap obstacles) {
        if (path.segments() != 3 || path.direction(0) != path.direction(2)) {
            return path;
        }
        Direction along = path.direction(0);
        double shift = GridAxis.snap((path.length(2) - path.length(0)) / 2);
        Polyline moved = Polyline.of(
                path.start(),
                along.move(path.points().get(1), shift),
                along.move(path.points().get(2), shift),
                path.end());
        boolean fits = path.length(0) + shift >= from.run() && path.length(2) - shift >= to.run();
        return fits && cost(moved, obstacles) <= cost(path, obstacles) ? moved : path;
    }

    private static int cost(Polyline path, ObstacleMap obstacles) {
        int cost = 0;
        for (int i = 0; i < path.segments(); i++) {
            cost += obstacles.cost(path.points().get(i), path.points().get(i + 1));
        }
        return cost;
    }
}
