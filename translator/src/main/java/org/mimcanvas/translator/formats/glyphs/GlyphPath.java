package org.mimcanvas.translator.formats.glyphs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.mimcanvas.model.diagram.Point;

/** The two or more points that a stroke runs through. */
public record GlyphPath(List<Point> points) {
    private static final double EPSILON = 1e-3;

    /** Without repeated points, and without corners that do not turn. */
    public static GlyphPath through(List<Point> points) {
        List<Point> corners = new ArrayList<>(List.of(points.get(0)));
        for (Point next : points) {
            int last = corners.size() - 1;
            Point at = corners.get(last);
            if (at.distance(next) < EPSILON) {
                continue;
            }
            if (last > 0 && unit(corners.get(last - 1), at).distance(unit(at, next)) < EPSILON) {
                corners.remove(last);
            }
            corners.add(next);
        }
        return new GlyphPath(corners.size() > 1 ? corners : List.of(corners.get(0), corners.get(0)));
    }

    public Point start() {
        return points.get(0);
    }

    public Point end() {
        return points.get(points.size() - 1);
    }

    public List<Point> corners() {
        return points.subList(1, points.size() - 1);
    }

    public GlyphPath reversed() {
        return new GlyphPath(IntStream.range(0, points.size())
                .mapToObj(i -> points.get(points.size() - 1 - i))
                .toList());
    }

    public GlyphPath endingAt(Point end) {
        List<Point> moved = new ArrayList<>(points);
        moved.set(moved.size() - 1, end);
        return through(moved);
    }

    public double length() {
        return IntStream.range(1, points.size()).mapToDouble(this::lengthBefore).sum();
    }

    public boolean isOrthogonal() {
        return IntStream.range(1, points.size()).allMatch(i -> {
            Point heading = unit(points.get(i - 1), points.get(i));
            return Math.abs(heading.x() * heading.y()) * lengthBefore(i) < EPSILON;
        });
    }

    public boolean sameAs(GlyphPath other) {
        return points.size() == other.points.size()
                && IntStream.range(0, points.size())
                        .allMatch(i -> points.get(i).distance(other.points.get(i)) < EPSILON);
    }

    /** A point of the course, and the unit vector along which the course runs there. */
    public record Step(Point point, Point heading) {}

    /** A corner belongs to the segment after it, as in PathVisio. */
    public Step at(double fraction) {
        double left = Math.max(0, Math.min(1, fraction)) * length();
        int i = 1;
        for (; i < points.size() - 1 && left > lengthBefore(i) - EPSILON; i++) {
            left -= lengthBefore(i);
        }
        Point heading = unit(points.get(i - 1), points.get(i));
        return new Step(points.get(i - 1).plus(heading.x() * left, heading.y() * left), heading);
    }

    /** The fraction at which the course comes closest to a point. */
    public double fractionNearest(Point point) {
        double walked = 0;
        double best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < points.size(); i++) {
            Point from = points.get(i - 1);
            Point heading = unit(from, points.get(i));
            double along = (point.x() - from.x()) * heading.x() + (point.y() - from.y()) * heading.y();
            along = Math.max(0, Math.min(lengthBefore(i), along));
            double gap = from.plus(heading.x() * along, heading.y() * along).distance(point);
            if (gap < least) {
                least = gap;
                best = walked + along;
            }
            walked += lengthBefore(i);
        }
        return walked == 0 ? 0 : best / walked;
    }

    /**
     * How far the right-hand stub of a branch, which starts at this fraction, leans toward the end of this course:
     * positive toward the end, negative toward the start, and about 0 if it does not lie along the course.
     */
    public double leanOfRightStub(double fraction, GlyphPath branch) {
        Point outward = branch.at(0).heading();
        Point along = at(fraction).heading();
        return -outward.y() * along.x() + outward.x() * along.y();
    }

    private double lengthBefore(int point) {
        return points.get(point - 1).distance(points.get(point));
    }

    private static Point unit(Point from, Point to) {
        double length = from.distance(to);
        return length == 0 ? new Point(1, 0) : new Point((to.x() - from.x()) / length, (to.y() - from.y()) / length);
    }
}
