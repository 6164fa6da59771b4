package org.mimcanvas.app.drawing.route;

import java.util.List;
import java.util.function.Predicate;
import org.mimcanvas.app.drawing.geometry.Direction;
import org.mimcanvas.model.diagram.Point;

/**
 * One end of a line to be routed.
 *
 * @param run how far the line has to go straight from its port, to have room for its head
 * @param reach how far the head stands out to either side
 */
public record Approach(RouteEnd terminal, double run, double reach) {
    private static final double NARROW = 4;
    private static final int UNUSED_BULLET = 260;
    private static final int HALF_USED_BULLET = 30;

    public Approach longer(double by) {
        return new Approach(terminal, run + by, reach);
    }

    Approach near(Point point) {
        return new Approach(terminal.near(point), run, reach);
    }

    /** A newcomer reads two dots on a line as two things, so a further one is dear while the bullet has room. */
    List<RoutePort> ports(Grid grid, ObstacleMap obstacles) {
        List<RoutePort> ports = terminal.ports(grid);
        if (!(terminal instanceof RouteEnd.Along along) || along.bullet() == null) {
            return ports;
        }
        Predicate<RoutePort> atBullet = port -> port.point().equals(along.bullet());
        long freeSides = ports.stream()
                .filter(atBullet)
                .filter(port -> obstacles.cost(port.at(port.own()), port.at(port.own() + 12)) < 100)
                .count();
        int surcharge = freeSides > 1 ? UNUSED_BULLET : freeSides > 0 ? HALF_USED_BULLET : 0;
        return ports.stream()
                .map(port -> atBullet.test(port)
                        ? port
                        : new RoutePort(port.point(), port.out(), port.cost() + surcharge, port.own()))
                .toList();
    }

    /** Of leaving by the port and going straight for so many pixels, the length aside. */
    int cost(RoutePort port, double length, ObstacleMap obstacles) {
        int cost = port.cost();
        if (length > port.own()) {
            cost += obstacles.cost(port.at(port.own()), port.at(length));
        }
        if (reach > NARROW) {
            Direction side = port.out().clockwise();
            for (double offset : new double[] {reach - 2, 2 - reach}) {
                Point from = side.move(port.at(Math.max(2, port.own())), offset);
                cost += obstacles.cost(from, side.move(port.at(Math.max(10, port.own())), offset));
            }
        }
        return cost;
    }
}
