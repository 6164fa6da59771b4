package org.mimcanvas.model.diagram;

/** A place on the map, in pixels at 100 %, with y downward. */
public record Point(double x, double y) {
    public Point plus(double dx, double dy) {
        return new Point(x + dx, y + dy);
    }

    public double distance(Point other) {
        return Math.hypot(x - other.x, y - other.y);
    }
}
