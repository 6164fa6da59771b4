package org.mimcanvas.app.drawing.route;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.mimcanvas.app.drawing.geometry.Direction;
import org.mimcanvas.app.drawing.geometry.Polyline;
import org.mimcanvas.model.diagram.Point;

/**
 * Routes a line that spans too much of a large map to be searched for. It tries a bounded number of courses of up to
 * three bends, minding boxes but not other lines, so a map full of such lines is still drawn in linear time.
 */
final class LongHaul {
    private static final double[] FURTHER = {0, 20, 40};

    private LongHaul() {}

    static Polyline route(Approach from, Approach to, Surroundings surroundings) {
        int variety = surroundings.variety();
        List<RoutePort> starts = ports(from, variety);
        List<RoutePort> ends = ports(to, variety >> 2);
        // Lines that would share a channel are spread across it.
        double lane = 4 + Math.floorMod(variety, 4) * 5;
        CostedPath direct = best(courses(from, facing(starts, to), to, facing(ends, from), lane), surroundings);
        return (direct.isBlocked() ? best(courses(from, starts, to, ends, lane), surroundings) : direct).path();
    }

    private static List<Polyline> courses(
            Approach from, List<RoutePort> starts, Approach to, List<RoutePort> ends, double lane) {
        List<Polyline> courses = new ArrayList<>();
        for (double further : FURTHER) {
            for (RoutePort start : starts) {
                for (RoutePort end : ends) {
                    Point a = start.at(from.run() + lane + further);
                    Point b = end.at(to.run() + lane + further);
                    courses.add(through(start, a, new Point(b.x(), a.y()), b, end));
                    courses.add(through(start, a, new Point(a.x(), b.y()), b, end));
                }
            }
        }
        return courses;
    }

    /** The first that is clear of boxes, in order of length and bends, or else the least blocked. */
    private static CostedPath best(List<Polyline> paths, Surroundings surroundings) {
        List<CostedPath> courses = new ArrayList<>();
        paths.forEach(path -> courses.add(new CostedPath(path, plainCost(path))));
        courses.sort(Comparator.comparingInt(CostedPath::cost));
        CostedPath best = new CostedPath(courses.get(0).path(), Integer.MAX_VALUE);
        for (CostedPath course : courses) {
            Polyline path = course.path();
            long cost = course.cost();
            for (int i = 0; i < path.segments() && cost < best.cost(); i++) {
                cost += surroundings.costOfBoxes(
                        path.points().get(i), path.points().get(i + 1));
            }
            best = cost < best.cost() ? new CostedPath(path, (int) cost) : best;
            if (!best.isBlocked()) {
                break;
            }
        }
        return best;
    }

    private static int plainCost(Polyline path) {
        return path.turnsBack() ? Integer.MAX_VALUE : (int) path.length() + Zone.BEND * (path.segments() - 1);
    }

    private static Polyline through(RoutePort start, Point a, Point corner, Point b, RoutePort end) {
        return Polyline.simplified(List.of(start.point(), a, corner, b, end.point()));
    }

    /** One port for each direction. */
    private static List<RoutePort> ports(Approach approach, int variety) {
        RouteEnd terminal = approach.terminal();
        List<RoutePort> all = terminal.ports(Grid.over(terminal.extent(), terminal.keys(), List.of()));
        Map<Direction, RoutePort> chosen = new EnumMap<>(Direction.class);
        Comparator<RoutePort> order = Comparator.comparingInt(
                port -> port.cost() + Math.floorMod(port.point().hashCode() * 31 + variety, 31));
        for (RoutePort port : all) {
            chosen.merge(port.out(), port, (a, b) -> order.compare(a, b) <= 0 ? a : b);
        }
        return List.copyOf(chosen.values());
    }

    private static List<RoutePort> facing(List<RoutePort> ports, Approach other) {
        Point there = other.terminal().extent().centre();
        List<RoutePort> facing = ports.stream()
                .filter(port -> port.out().advance(port.point(), there) > 0)
                .toList();
        return facing.isEmpty() ? ports : facing;
    }
}
