package org.mimcanvas.app.drawing;

import org.mimcanvas.model.diagram.Point;

/** Keeps a file's coordinates, which may be anything, within what the geometry can compute with. */
final class Coordinates {
    private static final double LIMIT = 1e7;

    private Coordinates() {}

    static double of(double coordinate) {
        return Double.isNaN(coordinate) ? 0 : Math.max(-LIMIT, Math.min(LIMIT, coordinate));
    }

    static Point of(Point point) {
        return new Point(of(point.x()), of(point.y()));
    }
}
