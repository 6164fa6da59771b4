package org.mimcanvas.app.drawing.geometry;

import java.util.List;
import org.mimcanvas.model.diagram.Point;

/** In clockwise order on the screen. */
public enum Direction {
    EAST(1, 0),
    SOUTH(0, 1),
    WEST(-1, 0),
    NORTH(0, -1);

    public static final List<Direction> ALL = List.of(values());

    public final int dx;
    public final int dy;

    Direction(int dx, int dy) {
        this.dx = dx;
        this.dy = dy;
    }

    /** The direction closest to that from one point to another. */
    public static Direction between(Point from, Point to) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        if (Math.abs(dx) >= Math.abs(dy)) {
            return dx >= 0 ? EAST : WEST;
        }
        return dy > 0 ? SOUTH : NORTH;
    }

    public boolean isHorizontal() {
        return dy == 0;
    }

    public Direction clockwise() {
        return ALL.get((ordinal() + 1) % 4);
    }

    public Direction opposite() {
        return ALL.get((ordinal() + 2) % 4);
    }

    public Point move(Point point, double distance) {
        return point.plus(dx * distance, dy * distance);
    }

    /** How far {@code to} lies beyond {@code from} in this direction; negative if it is behind. */
    public double advance(Point from, Point to) {
        return dx * (to.x() - from.x()) + dy * (to.y() - from.y());
    }
}
