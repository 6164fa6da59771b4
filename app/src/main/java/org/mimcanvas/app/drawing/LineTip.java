package org.mimcanvas.app.drawing;

import org.mimcanvas.app.drawing.geometry.Polyline;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Point;

/** The end of a line, as a frame in which to draw a head. (dx, dy) is the unit vector that the line arrives along. */
record LineTip(Point point, double dx, double dy) {
    private static final double CHORD = 9;

    static LineTip of(Polyline path, End end) {
        // A head on a curve points along the stretch that it covers.
        Polyline inward = end == End.FROM ? path : path.reversed();
        Point point = inward.start();
        Point before = path.isCurve()
                ? inward.pointAt(CHORD / path.length())
                : inward.points().get(1);
        double length = before.distance(point);
        return length == 0
                ? new LineTip(point, 1, 0)
                : new LineTip(point, (point.x() - before.x()) / length, (point.y() - before.y()) / length);
    }

    /** So far back along the line, and so far to its right as it arrives. */
    Point at(double back, double right) {
        return point.plus(-dx * back - dy * right, -dy * back + dx * right);
    }

    LineTip backed(double distance) {
        return new LineTip(at(distance, 0), dx, dy);
    }

    /** -1 if the other point lies clearly to the left of the line, and otherwise 1. */
    int sideOf(Point other) {
        return dx * (other.y() - point.y()) - dy * (other.x() - point.x()) > -0.5 ? 1 : -1;
    }
}
