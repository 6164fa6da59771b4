package org.mimcanvas.app.drawing.route;

import org.mimcanvas.app.drawing.geometry.Direction;
import org.mimcanvas.model.diagram.Point;

/**
 * One end of a line to be routed.
 *
 * @param run how far the line has to go straight from its port, to have room for its head
 * @param reach how far the head stands out to either side
 */
public record Approach(Terminal terminal, double run, double reach) {
    private static final double NARROW = 4;

    Approach near(Point point) {
        return new Approach(terminal.near(point), run, reach);
    }

    /** Of leaving by the port and going straight for so many pixels, the length aside. */
    int cost(Port port, double length, Obstacles obstacles) {
        int cost = port.cost();
        if (length > port.own()) {
            cost += obstacles.cost(port.at(port.own()), port.at(length));
        }
        if (reach > NARROW) {
            Direction side = port.out().clockwise();
            for (double offset : new double[] {reach - NARROW, NARROW - reach}) {
                Point from = side.move(port.at(Math.max(2, port.own())), offset);
                cost += obstacles.cost(from, side.move(port.at(Math.max(10, port.own())), offset)) / 2;
            }
        }
        return cost;
    }
}
