package org.mimcanvas.app.drawing.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.mimcanvas.model.diagram.CurvedRoute;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Route;

/** Two or more points. Segment i runs from point i to point i + 1, and fractions are of the whole length. */
public record Polyline(List<Point> points) {
    private static final double EPSILON = 1e-6;
    private static final int CURVE_STEPS = 16;

    /** A place on a polyline. */
    public record Spot(Point point, int segment, double fraction) {}

    public Polyline {
        points = List.copyOf(points);
    }

    public static Polyline of(Point... points) {
        return new Polyline(List.of(points));
    }

    /** Without repeated points, and without corners that do not turn. */
    public static Polyline simplified(List<Point> points) {
        List<Point> kept = new ArrayList<>();
        for (Point point : points) {
            int size = kept.size();
            if (size > 0 && kept.get(size - 1).distance(point) < EPSILON) {
                continue;
            }
            if (size > 1 && continues(kept.get(size - 2), kept.get(size - 1), point)) {
                kept.remove(size - 1);
            }
            kept.add(point);
        }
        if (kept.size() == 1) {
            kept.add(kept.get(0));
        }
        return new Polyline(kept);
    }

    private static boolean continues(Point a, Point b, Point c) {
        double cross = (b.x() - a.x()) * (c.y() - b.y()) - (b.y() - a.y()) * (c.x() - b.x());
        double dot = (b.x() - a.x()) * (c.x() - b.x()) + (b.y() - a.y()) * (c.y() - b.y());
        return Math.abs(cross) < EPSILON && dot > 0;
    }

    public Point start() {
        return points.get(0);
    }

    public Point end() {
        return points.get(points.size() - 1);
    }

    public Point end(End which) {
        return which == End.FROM ? start() : end();
    }

    /** The corners between the two ends. */
    public List<Point> bends() {
        return points.subList(1, points.size() - 1);
    }

    public int segments() {
        return points.size() - 1;
    }

    public Direction direction(int segment) {
        return Direction.between(points.get(segment), points.get(segment + 1));
    }

    public Rect bounds(int segment) {
        return Rect.spanning(points.get(segment), points.get(segment + 1));
    }

    public Rect bounds() {
        return Rect.enclosing(points);
    }

    public double length(int segment) {
        double dx = points.get(segment + 1).x() - points.get(segment).x();
        double dy = points.get(segment + 1).y() - points.get(segment).y();
        return Math.sqrt(dx * dx + dy * dy);
    }

    public double length() {
        double length = 0;
        for (int i = 0; i < segments(); i++) {
            length += length(i);
        }
        return length;
    }

    public Polyline reversed() {
        List<Point> reversed = new ArrayList<>(points);
        Collections.reverse(reversed);
        return new Polyline(reversed);
    }

    public Point pointAt(double fraction) {
        return spotAt(fraction).point();
    }

    /** A fraction outside 0 to 1 gives the nearer end. */
    public Spot spotAt(double fraction) {
        double within = fraction > 0 ? Math.min(1, fraction) : 0;
        double left = within * length();
        int segment = 0;
        while (segment < segments() - 1 && left > length(segment)) {
            left -= length(segment++);
        }
        return new Spot(along(segment, left), segment, within);
    }

    /** The point so many pixels from the start of a segment. */
    public Point along(int segment, double distance) {
        Point a = points.get(segment);
        Point b = points.get(segment + 1);
        double length = length(segment);
        return length < EPSILON ? a : a.plus((b.x() - a.x()) / length * distance, (b.y() - a.y()) / length * distance);
    }

    public Spot nearest(Point point) {
        double total = length();
        Spot best = new Spot(start(), 0, 0);
        double before = 0;
        for (int i = 0; i < segments(); i++) {
            Point a = points.get(i);
            Point b = points.get(i + 1);
            double length = length(i);
            if (length > EPSILON) {
                double projected =
                        ((point.x() - a.x()) * (b.x() - a.x()) + (point.y() - a.y()) * (b.y() - a.y())) / length;
                double distance = Math.max(0, Math.min(length, projected));
                Point foot = along(i, distance);
                if (foot.distance(point) < best.point().distance(point)) {
                    best = new Spot(foot, i, (before + distance) / total);
                }
            }
            before += length;
        }
        return best;
    }

    public double distance(Point point) {
        return nearest(point).point().distance(point);
    }

    /** Whether it doubles back on itself at a corner. */
    public boolean turnsBack() {
        for (int i = 1; i < segments(); i++) {
            if (direction(i) == direction(i - 1).opposite()) {
                return true;
            }
        }
        return false;
    }

    /** Touching counts. */
    public boolean crosses(Rect area) {
        for (int i = 0; i < segments(); i++) {
            if (crosses(i, area)) {
                return true;
            }
        }
        return false;
    }

    /** The segments that reach into the area. */
    public IntStream crossings(Rect area) {
        return IntStream.range(0, segments()).filter(i -> crosses(i, area));
    }

    /** A slanting segment misses an area within its bounds if that lies wholly to one side of it. */
    private boolean crosses(int segment, Rect area) {
        if (!bounds(segment).intersects(area)) {
            return false;
        }
        Point a = points.get(segment);
        double dx = points.get(segment + 1).x() - a.x();
        double dy = points.get(segment + 1).y() - a.y();
        double aside = dx * (area.centre().y() - a.y()) - dy * (area.centre().x() - a.x());
        return 2 * Math.abs(aside) <= Math.abs(dx) * area.height() + Math.abs(dy) * area.width();
    }

    /** As a line with this course is drawn: rounded off into one curve, if the route says so. */
    public Polyline shapedBy(Route route) {
        return route.curved() ? new Polyline(CurvedRoute.through(points)) : this;
    }

    /** Whether it is a curve in short steps, as opposed to a few straight runs. */
    public boolean isCurve() {
        if (segments() < CURVE_STEPS) {
            return false;
        }
        Point a = points.get(0);
        Point b = points.get(1);
        Point c = points.get(2);
        double ahead = (b.x() - a.x()) * (c.x() - b.x()) + (b.y() - a.y()) * (c.y() - b.y());
        return ahead > 0.9 * length(0) * length(1);
    }

    /** Shortened by so many pixels at each end, though never past the nearest corner unless it is a curve. */
    public Polyline trimmed(double atStart, double atEnd) {
        if (isCurve()) {
            Spot from = spotAt(atStart / length());
            Spot to = spotAt(Math.max(from.fraction(), 1 - atEnd / length()));
            List<Point> kept = new ArrayList<>(points.subList(from.segment(), to.segment() + 2));
            kept.set(0, from.point());
            kept.set(kept.size() - 1, to.point());
            return new Polyline(kept);
        }
        List<Point> trimmed = new ArrayList<>(points);
        int last = segments() - 1;
        double first = Math.min(atStart, length(0));
        trimmed.set(0, along(0, first));
        trimmed.set(last + 1, along(last, Math.max(last == 0 ? first : 0, length(last) - atEnd)));
        return new Polyline(trimmed);
    }
}
