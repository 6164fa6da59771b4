package org.mimcanvas.app.drawing.route;

import java.util.ArrayList;
import java.util.List;
import org.mimcanvas.app.drawing.geometry.Direction;
import org.mimcanvas.app.drawing.geometry.Polyline;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.diagram.Point;

/** Small repairs to a course that was drawn by hand, or whose ends have moved. */
final class Tidying {
    private static final double JOG = 2.5;

    private Tidying() {}

    /** Published maps are full of steps of a pixel or two, left by a mouse. Those next to an end are drawn straight. */
    static Polyline withoutJogs(Polyline path) {
        return withoutJog(withoutJog(path).reversed()).reversed();
    }

    private static Polyline withoutJog(Polyline path) {
        if (path.segments() < 3 || path.length(1) > JOG || path.direction(0) != path.direction(2)) {
            return path;
        }
        List<Point> points =
                new ArrayList<>(path.points().subList(2, path.points().size()));
        points.set(0, path.direction(1).move(path.start(), path.length(1)));
        return Polyline.simplified(points);
    }

    /** The L that leaves both ends as the path does, if there is one, and otherwise the path. */
    static Polyline asOneCorner(Polyline path) {
        Direction first = path.direction(0);
        Direction last = path.direction(path.segments() - 1);
        Point corner = first.move(path.start(), first.advance(path.start(), path.end()));
        boolean fits = first.isHorizontal() != last.isHorizontal()
                && first.advance(path.start(), corner) >= GridAxis.PITCH
                && last.advance(corner, path.end()) >= GridAxis.PITCH;
        return fits ? Polyline.of(path.start(), corner, path.end()) : path;
    }

    static boolean crossesItself(Polyline path) {
        for (int i = 0; i < path.segments(); i++) {
            // A knot that a moved end has tied is a small one, so the cost stays linear.
            for (int j = i + 3; j < Math.min(path.segments(), i + 7); j++) {
                if (path.bounds(i).intersects(path.bounds(j))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** With a corner between any two bends that are not in line. */
    static List<Point> squared(List<Point> bends) {
        List<Point> points = new ArrayList<>();
        for (Point bend : bends) {
            if (!points.isEmpty()) {
                Point last = points.get(points.size() - 1);
                if (last.x() != bend.x() && last.y() != bend.y()) {
                    points.add(new Point(bend.x(), last.y()));
                }
            }
            points.add(bend);
        }
        return points;
    }

    /** Without the stretches where the line doubles back on itself. */
    static Polyline withoutSpurs(List<Point> points) {
        List<Point> kept = new ArrayList<>();
        for (Point point : points) {
            while (kept.size() > 1 && inOneLine(kept.get(kept.size() - 2), kept.get(kept.size() - 1), point)) {
                kept.remove(kept.size() - 1);
            }
            kept.add(point);
        }
        return Polyline.simplified(kept);
    }

    private static boolean inOneLine(Point a, Point b, Point c) {
        Rect span = Rect.enclosing(List.of(a, b, c));
        return Math.min(span.width(), span.height()) < 1e-6;
    }
}
