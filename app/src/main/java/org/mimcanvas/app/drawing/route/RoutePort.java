package org.mimcanvas.app.drawing.route;

import org.mimcanvas.app.drawing.geometry.Direction;
import org.mimcanvas.model.diagram.Point;

/**
 * A place where a line can leave what it is attached to.
 *
 * @param cost how much worse it is than the best such place
 * @param own for how many pixels the line is still within the zones of what it leaves, which it does not pay for
 */
public record RoutePort(Point point, Direction out, int cost, double own) {
    Point at(double distance) {
        return out.move(point, distance);
    }

    /** The point of the ray from this port that is level with the other point. */
    Point abreastOf(Point other) {
        return out.isHorizontal() ? new Point(other.x(), point.y()) : new Point(point.x(), other.y());
    }
}
