package org.mimcanvas.app.drawing.route;

import java.util.ArrayList;
import java.util.List;
import org.mimcanvas.app.drawing.geometry.Direction;
import org.mimcanvas.app.drawing.geometry.Polyline;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.diagram.Point;

/** Chooses where on its line a bullet or a mark lies. */
public final class Spots {
    private static final double SCOPE = 400;
    private static final double END_CLEARANCE = 17;
    private static final double CORNER_CLEARANCE = 10;

    /** A pull may come from the centre of a box, so this much of the way to it is not looked at. */
    private static final double LAST_STRETCH = 60;
    /** A map with a smaller budget is too large to look for boxes from every candidate. */
    private static final double THOROUGH = 2e6;

    private Spots() {}

    /** As near to the ideal fraction as it can be while it is clear of other lines, and in line with what pulls it. */
    public static Point choose(Polyline path, double ideal, List<Pull> pulls, Surroundings surroundings) {
        Point best = path.pointAt(ideal);
        Point origin = best;
        Rect scope = Rect.around(origin, SCOPE, SCOPE);

        double least = Double.POSITIVE_INFINITY;
        double total = path.length();
        double before = 0;
        for (int i = 0; i < path.segments(); before += path.length(i++)) {
            Direction along = path.direction(i);
            List<Point> candidates = candidates(path, i, scope, pulls);
            if (candidates.isEmpty()) {
                continue;
            }
            ObstacleMap obstacles =
                    surroundings.within(Rect.enclosing(candidates).grown(20));
            for (Point point : candidates) {
                double into = point.distance(path.points().get(i));
                double fromEnd = Math.min(before + into, total - before - into);
                double fromCorner = Math.min(into, path.length(i) - into);
                double cost = 0.2 * Math.abs(before + into - ideal * total)
                        + 20 * Math.max(0, END_CLEARANCE - fromEnd)
                        + 20 * Math.max(0, CORNER_CLEARANCE - fromCorner)
                        + Math.max(0, 2 * CORNER_CLEARANCE - fromCorner)
                        + (isOnLattice(point, along) ? 0 : pulls.isEmpty() ? 0.5 : 3)
                        + pull(point, along, pulls, surroundings);
                if (cost < least) {
                    Direction side = along.clockwise();
                    cost += obstacles.cost(side.move(point, -16), side.move(point, 16))
                            + obstacles.cost(along.move(point, -7), along.move(point, 7)) / 2.0;
                }
                if (cost < least) {
                    least = cost;
                    best = point;
                }
            }
        }
        return best;
    }

    private static List<Point> candidates(Polyline path, int segment, Rect scope, List<Pull> pulls) {
        Rect run = path.bounds(segment);
        List<Point> points = new ArrayList<>(List.of(run.centre()));
        if (run.width() < 1e-6 || run.height() < 1e-6) {
            pulls.forEach(pull -> points.add(run.nearest(pull.from())));
            boolean across = path.direction(segment).isHorizontal();
            double min = across ? Math.max(run.minX(), scope.minX()) : Math.max(run.minY(), scope.minY());
            double max = across ? Math.min(run.maxX(), scope.maxX()) : Math.min(run.maxY(), scope.maxY());
            for (double at = Math.ceil(min / GridAxis.PITCH) * GridAxis.PITCH; at <= max; at += GridAxis.PITCH) {
                points.add(across ? new Point(at, run.minY()) : new Point(run.minX(), at));
            }
        }
        points.removeIf(point -> !scope.contains(point));
        return points;
    }

    private static boolean isOnLattice(Point point, Direction along) {
        double at = along.isHorizontal() ? point.x() : point.y();
        return GridAxis.snap(at) == at;
    }

    /** The bullet is drawn to what ends on it, and leaves the straight way free for what ends on the line. */
    private static double pull(Point point, Direction along, List<Pull> pulls, Surroundings surroundings) {
        double cost = 0;
        double nearest = Double.POSITIVE_INFINITY;
        for (Pull pull : pulls) {
            double miss = Math.abs(along.advance(point, pull.from()));
            double aside = Math.abs(along.clockwise().advance(point, pull.from()));
            if (pull.onBullet()) {
                nearest = Math.min(nearest, 0.1 * (miss + aside) + 24 * bends(point, along, pull, surroundings));
            } else if (miss < 18 && aside > 20) {
                cost += 16;
            }
        }
        return cost + (Double.isFinite(nearest) ? nearest : 0);
    }

    /** A guess at the bends of a line that leaves the point at right angles and goes round boxes. */
    private static int bends(Point point, Direction along, Pull pull, Surroundings surroundings) {
        Point far = pull.span().nearest(point);
        Direction side = along.clockwise();
        double aside = side.advance(point, far);
        if (Math.abs(aside) > 20) {
            Point corner = side.move(point, aside);
            if (corner.distance(far) < 0.5) {
                return isOpen(point, far, LAST_STRETCH, surroundings) ? 0 : 2;
            }
            return isOpen(point, corner, 0, surroundings) && isOpen(corner, far, LAST_STRETCH, surroundings) ? 1 : 2;
        }
        for (Point corner : List.of(side.move(point, 30), side.move(point, -30))) {
            Point end = pull.span().nearest(corner);
            if (Math.abs(side.advance(corner, end)) < 0.5
                    && isOpen(point, corner, 0, surroundings)
                    && isOpen(corner, end, LAST_STRETCH, surroundings)) {
                return 1;
            }
        }
        return 2;
    }

    private static boolean isOpen(Point from, Point to, double spared, Surroundings surroundings) {
        double way = Math.min(from.distance(to) - spared, SCOPE / 2);
        return way <= 0
                || surroundings.budget() < THOROUGH
                || surroundings.costOfBoxes(from, Direction.between(from, to).move(from, way)) < Zone.SOLID;
    }
}
