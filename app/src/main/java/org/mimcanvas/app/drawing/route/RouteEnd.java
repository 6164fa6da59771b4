package org.mimcanvas.app.drawing.route;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.geometry.Direction;
import org.mimcanvas.app.drawing.geometry.Polyline;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.diagram.Point;

/** What one end of a line may attach to. */
public sealed interface RouteEnd {
    /** Encloses every port. */
    Rect extent();

    /** Points that the grid has to run through. */
    List<Point> keys();

    /** Never empty, if the grid covers the extent and has the keys. */
    List<RoutePort> ports(Grid grid);

    /** Where a line that is not orthogonal attaches when it comes from the point. */
    Point facing(Point point);

    /** The part worth trying for a line to the point. */
    default RouteEnd near(Point point) {
        return this;
    }

    /** One point, to be left in any of these directions. */
    record Fixed(Point point, List<Direction> directions, double own) implements RouteEnd {
        @Override
        public Rect extent() {
            return Rect.spanning(point, point);
        }

        @Override
        public List<Point> keys() {
            return List.of(point);
        }

        @Override
        public List<RoutePort> ports(Grid grid) {
            return directions.stream()
                    .map(out -> new RoutePort(point, out, 0, own))
                    .toList();
        }

        @Override
        public Point facing(Point other) {
            return point;
        }
    }

    /**
     * The sides of a box.
     *
     * @param corner how far from a corner a line has to stay
     * @param offset how far from the middle of the top or bottom a line would best lie
     */
    record Sides(Rect extent, double corner, double offset) implements RouteEnd {
        public static final double OWN_BOX = 7;

        @Override
        public List<Point> keys() {
            return List.of(extent.centre());
        }

        @Override
        public List<RoutePort> ports(Grid grid) {
            Point centre = extent.centre();
            List<RoutePort> ports = new ArrayList<>();
            double halfWidth = Math.max(0, extent.width() / 2 - Math.min(corner * 2, extent.width() / 4));
            for (double x : grid.xs().between(centre.x() - halfWidth, centre.x() + halfWidth)) {
                int cost = cost(Math.abs(Math.abs(x - centre.x()) - offset), extent.width());
                ports.add(new RoutePort(new Point(x, extent.minY()), Direction.NORTH, cost, OWN_BOX));
                ports.add(new RoutePort(new Point(x, extent.maxY()), Direction.SOUTH, cost, OWN_BOX));
            }
            double halfHeight = Math.max(0, extent.height() / 2 - corner);
            for (double y : grid.ys().between(centre.y() - halfHeight, centre.y() + halfHeight)) {
                int cost = cost(Math.abs(y - centre.y()), extent.height());
                ports.add(new RoutePort(new Point(extent.maxX(), y), Direction.EAST, cost, OWN_BOX));
                ports.add(new RoutePort(new Point(extent.minX(), y), Direction.WEST, cost, OWN_BOX));
            }
            return ports;
        }

        /** On a short side this outweighs the length saved, so that a lone line keeps to the middle. */
        private static int cost(double offCentre, double side) {
            return (int) Math.round(Math.min(offCentre * 1.2, 36 * Math.sqrt(2 * offCentre / side)));
        }

        @Override
        public Point facing(Point point) {
            Point centre = extent.centre();
            double dx = point.x() - centre.x();
            double dy = point.y() - centre.y();
            double scale = Math.max(1, Math.max(Math.abs(dx) * 2 / extent.width(), Math.abs(dy) * 2 / extent.height()));
            return centre.plus(dx / scale, dy / scale);
        }
    }

    /**
     * Anywhere along a line, at right angles.
     *
     * @param bullet for an end on a bullet: where that is. Any other place then costs a further dot.
     */
    record Along(Polyline path, @Nullable Point bullet, Rect extent) implements RouteEnd {
        public static final double OWN_LINE = 1.5;
        public static final double OWN_BULLET = 11;

        private static final int FURTHER_DOT = 50;
        private static final int CRAMPED = 150;
        private static final double CLEARANCE = 9;
        private static final double NEIGHBOURHOOD = 700;

        public Along(Polyline path, @Nullable Point bullet) {
            this(path, bullet, path.bounds());
        }

        /** The one point of the line at this spot. */
        public static Fixed at(Polyline path, Point point, boolean onBullet) {
            Direction side = path.direction(path.nearest(point).segment()).clockwise();
            return new Fixed(point, List.of(side, side.opposite()), onBullet ? OWN_BULLET : OWN_LINE);
        }

        @Override
        public RouteEnd near(Point point) {
            Rect around = Rect.around(path.nearest(point).point(), NEIGHBOURHOOD, NEIGHBOURHOOD);
            Point least = around.nearest(new Point(extent.minX(), extent.minY()));
            return new Along(
                    path, bullet, Rect.spanning(least, around.nearest(new Point(extent.maxX(), extent.maxY()))));
        }

        @Override
        public List<Point> keys() {
            List<Point> keys = new ArrayList<>();
            for (int i = 0; i < path.segments(); i++) {
                Rect run = path.bounds(i);
                if (run.intersects(extent)) {
                    keys.add(middle(i));
                }
            }
            if (bullet != null && extent.contains(bullet)) {
                keys.add(bullet);
            }
            return keys;
        }

        /** Of the part of the segment within the extent, on the lattice if the segment is long enough. */
        private Point middle(int segment) {
            Rect run = path.bounds(segment);
            Point middle = extent.nearest(run.centre());
            if (path.length(segment) < 3 * GridAxis.PITCH) {
                return middle;
            }
            return extent.nearest(run.nearest(new Point(GridAxis.snap(middle.x()), GridAxis.snap(middle.y()))));
        }

        @Override
        public List<RoutePort> ports(Grid grid) {
            List<RoutePort> ports = new ArrayList<>();
            if (bullet != null && extent.contains(bullet)) {
                ports.addAll(at(path, bullet, true).ports(grid));
            }
            for (int i = 0; i < path.segments(); i++) {
                if (path.bounds(i).intersects(extent)) {
                    addPorts(i, grid, ports);
                }
            }
            return ports;
        }

        private void addPorts(int segment, Grid grid, List<RoutePort> ports) {
            Rect run = path.bounds(segment);
            Point middle = middle(segment);
            Direction side = path.direction(segment).clockwise();
            boolean across = !side.isHorizontal();
            double min = across ? run.minX() : run.minY();
            double max = across ? run.maxX() : run.maxY();
            double best = across ? middle.x() : middle.y();
            boolean slanted = run.width() >= 1 && run.height() >= 1;
            // A corner is cheapest near the segment's end, where a head would crowd that of the line itself.
            double clear = Math.max(20, Math.min(50, (max - min) / 4));
            double[] places = across
                    ? grid.xs().between(Math.max(min, extent.minX()), Math.min(max, extent.maxX()))
                    : grid.ys().between(Math.max(min, extent.minY()), Math.min(max, extent.maxY()));
            for (double place : slanted ? new double[] {best} : places) {
                double margin = Math.min(place - min, max - place);
                if (margin >= CLEARANCE || place == best) {
                    Point point = across ? new Point(place, middle.y()) : new Point(middle.x(), place);
                    point = slanted ? path.nearest(point).point() : point;
                    int cost = (int) (Math.min(20, Math.abs(place - best) * 0.15) + Math.max(0, clear - margin) * 1.2)
                            + (margin < CLEARANCE ? CRAMPED : 0)
                            + (bullet == null ? 0 : FURTHER_DOT);
                    ports.add(new RoutePort(point, side, cost, OWN_LINE));
                    ports.add(new RoutePort(point, side.opposite(), cost, OWN_LINE));
                }
            }
        }

        @Override
        public Point facing(Point point) {
            return bullet != null ? bullet : path.pointAt(0.5);
        }
    }
}
