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

    private Spots() {}

    /** As near to the ideal fraction as it can be while it is clear of other lines, and in line with what pulls it. */
    public static Point choose(Polyline path, double ideal, List<Pull> pulls, Surroundings surroundings) {
        Point best = path.pointAt(ideal);
        Point origin = best;
        Rect scope = Rect.around(origin, SCOPE, SCOPE);
        Rect bounds = path.bounds();
        Obstacles obstacles = surroundings.within((scope.contains(bounds) ? bounds : scope).grown(20));
        double least = Double.POSITIVE_INFINITY;
        double total = path.length();
        double before = 0;
        for (int i = 0; i < path.segments(); before += path.length(i++)) {
            Direction along = path.direction(i);
            for (Point point : candidates(path, i, scope, pulls)) {
                double into = point.distance(path.points().get(i));
                double fromEnd = Math.min(before + into, total - before - into);
                double fromCorner = Math.min(into, path.length(i) - into);
                double cost = 0.2 * Math.abs(before + into - ideal * total)
                        + 20 * Math.max(0, END_CLEARANCE - fromEnd)
                        + 20 * Math.max(0, CORNER_CLEARANCE - fromCorner)
                        + 0.5 * Math.max(0, 2 * CORNER_CLEARANCE - fromCorner)
                        + (isOnLattice(point, along) ? 0 : pulls.isEmpty() ? 0.5 : 3)
                        + pull(point, along, pulls);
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
            for (double at = Math.ceil(min / Axis.PITCH) * Axis.PITCH; at <= max; at += Axis.PITCH) {
                points.add(across ? new Point(at, run.minY()) : new Point(run.minX(), at));
            }
        }
        points.removeIf(point -> !scope.contains(point));
        return points;
    }

    private static boolean isOnLattice(Point point, Direction along) {
        double at = along.isHorizontal() ? point.x() : point.y();
        return Axis.snap(at) == at;
    }

    /** The bullet is drawn to what ends on it, and leaves the straight way free for what ends on the line. */
    private static double pull(Point point, Direction along, List<Pull> pulls) {
        double cost = 0;
        double nearest = Double.POSITIVE_INFINITY;
        for (Pull pull : pulls) {
            double miss = Math.abs(along.advance(point, pull.from()));
            double aside = Math.abs(along.clockwise().advance(point, pull.from()));
            if (pull.onBullet()) {
                nearest = Math.min(nearest, 0.1 * (miss + aside) + (miss < 0.5 && aside > 20 ? 0 : 24));
            } else if (miss < 18 && aside > 20) {
                cost += 16;
            }
        }
        return cost + (Double.isFinite(nearest) ? nearest : 0);
    }
}
