package org.mimcanvas.app.drawing.geometry;

import java.util.List;
import org.mimcanvas.model.diagram.Point;

public record Rect(double minX, double minY, double maxX, double maxY) {
    public static Rect around(Point centre, double width, double height) {
        return new Rect(
                centre.x() - width / 2, centre.y() - height / 2, centre.x() + width / 2, centre.y() + height / 2);
    }

    public static Rect spanning(Point a, Point b) {
        return new Rect(Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), Math.max(a.x(), b.x()), Math.max(a.y(), b.y()));
    }

    /** There must be at least one point. */
    public static Rect enclosing(List<Point> points) {
        Rect bounds = spanning(points.get(0), points.get(points.size() - 1));
        for (int i = 1; i < points.size() - 1; i++) {
            bounds = bounds.union(spanning(points.get(i), points.get(i)));
        }
        return bounds;
    }

    public double width() {
        return maxX - minX;
    }

    public double height() {
        return maxY - minY;
    }

    public Point centre() {
        return new Point((minX + maxX) / 2, (minY + maxY) / 2);
    }

    /** Clockwise from the top left. */
    public List<Point> corners() {
        return List.of(new Point(minX, minY), new Point(maxX, minY), new Point(maxX, maxY), new Point(minX, maxY));
    }

    public Rect grown(double margin) {
        return grown(margin, margin);
    }

    public Rect grown(double dx, double dy) {
        return new Rect(minX - dx, minY - dy, maxX + dx, maxY + dy);
    }

    public Rect moved(double dx, double dy) {
        return new Rect(minX + dx, minY + dy, maxX + dx, maxY + dy);
    }

    public Rect union(Rect other) {
        return new Rect(
                Math.min(minX, other.minX),
                Math.min(minY, other.minY),
                Math.max(maxX, other.maxX),
                Math.max(maxY, other.maxY));
    }

    /** Touching counts. */
    public boolean intersects(Rect other) {
        return minX <= other.maxX && other.minX <= maxX && minY <= other.maxY && other.minY <= maxY;
    }

    public boolean contains(Point point) {
        return minX <= point.x() && point.x() <= maxX && minY <= point.y() && point.y() <= maxY;
    }

    public boolean contains(Rect other) {
        return minX <= other.minX && other.maxX <= maxX && minY <= other.minY && other.maxY <= maxY;
    }

    /** The point itself if it is inside. */
    public Point nearest(Point point) {
        return new Point(Math.max(minX, Math.min(maxX, point.x())), Math.max(minY, Math.min(maxY, point.y())));
    }
}
