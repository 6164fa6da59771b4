package org.mimcanvas.translator.formats.glyphs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Point;

/**
 * The course that PathVisio gives an elbow connector. Files hold at most the middles of its segments, and place anchors
 * by fractions of its length, so it has to be rebuilt exactly.
 */
public final class ElbowConnector {
    private static final double CLEARANCE = 20;

    /** In degrees. An elbow does not meet a host that is this close to parallel, but turns a further corner. */
    private static final double PARALLEL = 30;

    /** How many inner segments, by the side of the left end and of the right end, where the right end lies higher. */
    private static final int[][] RISING = {{1, 2, 1, 0}, {2, 1, 0, 1}, {3, 2, 1, 2}, {2, 3, 2, 1}};

    private static final int[][] FALLING = {{1, 2, 3, 2}, {0, 1, 2, 1}, {1, 2, 1, 0}, {2, 3, 2, 1}};

    /** The direction in which a line leaves what it is attached to. */
    public enum Side {
        NORTH(0, false, -1),
        EAST(1, true, 1),
        SOUTH(2, false, 1),
        WEST(3, true, -1);

        private final int index;
        private final boolean horizontal;
        private final int sign;

        Side(int index, boolean horizontal, int sign) {
            this.index = index;
            this.horizontal = horizontal;
            this.sign = sign;
        }

        public static Side ofBox(Point relative) {
            if (Math.abs(relative.x()) > Math.abs(relative.y())) {
                return relative.x() > 0 ? EAST : WEST;
            }
            return relative.y() > 0 ? SOUTH : NORTH;
        }

        /** On an elbow or a curve with this heading. */
        static Side ofElbow(Point heading) {
            return ofBox(new Point(sign(heading.y()), sign(heading.x())));
        }

        /** For a line that runs so far from its start to its end, on a straight or segmented host that runs so far. */
        static Side ofDirect(Point run, Point hostRun) {
            Side side = ofBox(new Point(-run.x(), -run.y()));
            double along = Math.abs(side.horizontal ? hostRun.x() : hostRun.y());
            double across = Math.abs(side.horizontal ? hostRun.y() : hostRun.x());
            return Math.toDegrees(Math.atan2(across, along)) <= PARALLEL ? values()[(side.index + 1) % 4] : side;
        }

        private static double sign(double value) {
            return Math.abs(value) < 1e-6 ? 0 : Math.signum(value);
        }
    }

    private ElbowConnector() {}

    public static GlyphPath course(Point start, Side from, Point end, Side to, List<Point> stored) {
        List<Point> middles = stored.size() == count(start, from, end, to) ? stored : middles(start, from, end, to);
        List<Point> points = new ArrayList<>(List.of(start));
        boolean horizontal = from.horizontal;
        for (Point next : Stream.concat(middles.stream(), Stream.of(end)).toList()) {
            Point at = points.get(points.size() - 1);
            points.add(horizontal ? new Point(next.x(), at.y()) : new Point(at.x(), next.y()));
            horizontal = !horizontal;
        }
        points.add(end);
        return GlyphPath.through(points);
    }

    /** The waypoints that make an elbow take this course, or null if none do. */
    public static @Nullable List<Point> waypoints(GlyphPath course, Side from, Side to) {
        List<Point> corners = course.corners();
        List<Point> middles = IntStream.range(1, corners.size())
                .mapToObj(i -> halfway(corners.get(i - 1), corners.get(i)))
                .toList();
        return course(course.start(), from, course.end(), to, middles).sameAs(course) ? middles : null;
    }

    private static int count(Point start, Side from, Point end, Side to) {
        boolean startIsLeft = start.x() < end.x();
        Point left = startIsLeft ? start : end;
        Point right = startIsLeft ? end : start;
        return (right.y() < left.y() ? RISING : FALLING)
                [(startIsLeft ? from : to).index][(startIsLeft ? to : from).index];
    }

    private static List<Point> middles(Point start, Side from, Point end, Side to) {
        Point middle = halfway(start, end);
        return switch (count(start, from, end, to)) {
            case 0 -> List.of();
            case 1 -> List.of(outward(start, from, end));
            case 2 -> {
                Point first = outward(start, from, end.plus(CLEARANCE * to.sign, CLEARANCE * to.sign));
                yield List.of(first, outward(end, to, first));
            }
            default -> List.of(outward(start, from, middle), middle, outward(end, to, middle));
        };
    }

    private static Point outward(Point from, Side side, Point toward) {
        Point middle = halfway(from, toward);
        double step = CLEARANCE * side.sign;
        return side.horizontal ? new Point(from.x() + step, middle.y()) : new Point(middle.x(), from.y() + step);
    }

    private static Point halfway(Point a, Point b) {
        return new Point((a.x() + b.x()) / 2, (a.y() + b.y()) / 2);
    }
}
