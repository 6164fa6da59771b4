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

    static Polyline route(Approach from, Approach to, int variety, Surroundings surroundings) {
        // Lines that would share a channel are spread across it.
        double lane = 4 + Math.floorMod(variety, 4) * 5;
        List<Polyline> courses = new ArrayList<>();
        List<Port> starts = ports(from, to.terminal().extent().centre(), variety);
        List<Port> ends = ports(to, from.terminal().extent().centre(), variety >> 2);
        for (double further : FURTHER) {
            for (Port start : starts) {
                for (Port end : ends) {
                    Point a = start.at(from.run() + lane + further);
                    Point b = end.at(to.run() + lane + further);
                    courses.add(through(start, a, new Point(b.x(), a.y()), b, end));
                    courses.add(through(start, a, new Point(a.x(), b.y()), b, end));
                }
            }
        }
        Polyline best = courses.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (Polyline course : courses) {
            double cost = course.length() + Zone.BEND * course.segments();
            for (int i = 0; i < course.segments() && cost < least; i++) {
                boolean reverses =
                        i > 0 && course.direction(i) == course.direction(i - 1).opposite();
                cost += reverses
                        ? 1e9
                        : surroundings.costOfBoxes(
                                course.points().get(i), course.points().get(i + 1));
            }
            if (cost < least) {
                least = cost;
                best = course;
            }
        }
        return best;
    }

    private static Polyline through(Port start, Point a, Point corner, Point b, Port end) {
        return Polyline.simplified(List.of(start.point(), a, corner, b, end.point()));
    }

    /** One port for each direction that does not face away from the other end. */
    private static List<Port> ports(Approach approach, Point other, int variety) {
        Terminal terminal = approach.terminal();
        List<Port> all = terminal.ports(Grid.over(terminal.extent(), terminal.keys(), List.of()));
        Map<Direction, Port> chosen = new EnumMap<>(Direction.class);
        Comparator<Port> order = Comparator.comparingInt(
                port -> port.cost() + Math.floorMod(port.point().hashCode() * 31 + variety, 31));
        for (Port port : all) {
            chosen.merge(port.out(), port, (a, b) -> order.compare(a, b) <= 0 ? a : b);
        }
        List<Port> facing = chosen.values().stream()
                .filter(port -> port.out().advance(port.point(), other) > 0)
                .toList();
        return facing.isEmpty() ? List.copyOf(chosen.values()) : facing;
    }
}
