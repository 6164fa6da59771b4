package org.mimcanvas.app.editor.tools;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.mimcanvas.app.drawing.geometry.Direction;
import org.mimcanvas.app.drawing.geometry.Polyline;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.editor.canvas.MapCanvas;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Route;

/**
 * Courses that may take a line round a box.
 *
 * @param course the line's ends and bends, before any curve is made of them
 * @param obstacles the boxes that a slanting course keeps clear of
 */
record WaysRound(Polyline course, Rect box, List<Rect> obstacles) {
    /** How far a way may stray from the box and the present course. */
    static final double REACH = 200;

    private static final double CLEARANCE = MapCanvas.GRID * 1.5;

    /** What a bend costs, as a length. */
    private static final double BEND = 30;

    /**
     * The best first. A curve stays smoothest if it gains no bends; and since it cuts its corners, those that it gains may
     * have to lie further out.
     */
    Stream<Polyline> inStyleOf(Route route) {
        if (!route.curved()) {
            return route.straight() ? Stream.of(CLEARANCE, CLEARANCE / 2).flatMap(this::taut) : alongRing();
        }
        return Stream.concat(
                shifts().flatMap(shift -> Stream.concat(segmentsMoved(shift), bendsMoved(shift)))
                        .filter(way -> !way.turnsBack() && !way.shapedBy(route).crosses(box.grown(CLEARANCE / 2))),
                Stream.of(2, 4, 1, 8).flatMap(factor -> taut(factor * CLEARANCE)));
    }

    /** The shortest slanting course by way of the corners of the box and of its neighbours. */
    private Stream<Polyline> taut(double clearance) {
        Rect avoided = box.grown(clearance * 2 / 3);
        int[] crossed = course.crossings(avoided).toArray();
        if (crossed.length == 0) {
            return Stream.empty();
        }
        Point from = course.points().get(crossed[0]);
        Point to = course.points().get(crossed[crossed.length - 1] + 1);
        Rect near = box.grown(REACH / 2);
        Stream<Rect> rings = Stream.concat(
                Stream.of(box.grown(clearance)),
                obstacles.stream()
                        .filter(other -> other.intersects(near) && !other.contains(box))
                        .map(other -> other.grown(CLEARANCE / 2)));
        List<Point> stops = Stream.concat(Stream.of(from, to), rings.flatMap(ring -> ring.corners().stream()))
                .distinct()
                .toList();
        Graph<Point, DefaultWeightedEdge> inSight = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        Graphs.addAllVertices(inSight, stops);
        for (int i = 0; i < stops.size(); i++) {
            for (int j = 0; j < i; j++) {
                Polyline leg = Polyline.of(stops.get(i), stops.get(j));
                if (!leg.crosses(avoided) && obstacles.stream().noneMatch(leg::crosses)) {
                    Graphs.addEdge(inSight, leg.start(), leg.end(), leg.length() + BEND);
                }
            }
        }
        return Stream.ofNullable(DijkstraShortestPath.findPathBetween(inSight, from, to))
                .map(way -> spliced(crossed[0], way.getVertexList(), crossed[crossed.length - 1] + 1));
    }

    /** Both orthogonal ways along a ring about the box, the shorter first. */
    private Stream<Polyline> alongRing() {
        Rect ring = box.grown(CLEARANCE);
        Rect tooNear = ring.grown(CLEARANCE);
        int[] crossed = course.crossings(ring.grown(-1)).toArray();
        if (crossed.length == 0 || tooNear.contains(course.start()) || tooNear.contains(course.end())) {
            return Stream.empty();
        }
        int after = crossed[crossed.length - 1] + 1;
        Point entry = ring.nearest(course.points().get(crossed[0]));
        Point exit = ring.nearest(course.points().get(after));
        return Stream.of(walk(ring, entry, exit), walk(ring, exit, entry).reversed())
                .sorted(Comparator.comparingDouble(Polyline::length))
                .map(way -> spliced(crossed[0], way.points(), after));
    }

    /** Each of those between two bends, sideways. */
    private Stream<Polyline> segmentsMoved(double shift) {
        return IntStream.range(1, course.segments() - 1).mapToObj(segment -> {
            Direction aside = course.direction(segment).clockwise();
            List<Point> moved = course.points().subList(segment, segment + 2).stream()
                    .map(bend -> aside.move(bend, shift))
                    .toList();
            return spliced(segment - 1, moved, segment + 2);
        });
    }

    private Stream<Polyline> bendsMoved(double shift) {
        return IntStream.range(1, course.segments())
                .boxed()
                .flatMap(bend -> Stream.of(Direction.EAST, Direction.SOUTH)
                        .map(way -> spliced(
                                bend - 1, List.of(way.move(course.points().get(bend), shift)), bend + 1)));
    }

    /** To either side, the smallest first. */
    private static Stream<Double> shifts() {
        return Stream.iterate(MapCanvas.GRID, shift -> shift < REACH, shift -> shift + MapCanvas.GRID)
                .flatMap(shift -> Stream.of(shift, -shift));
    }

    /** The course with the way in place of what lies between two of its points. */
    private Polyline spliced(int last, List<Point> way, int next) {
        List<Point> points = new ArrayList<>(course.points());
        points.subList(last + 1, next).clear();
        points.addAll(last + 1, way);
        return Polyline.simplified(points);
    }

    /** Clockwise along the ring, between two points on it. */
    private static Polyline walk(Rect ring, Point from, Point to) {
        ToDoubleFunction<Point> turn =
                point -> (bearing(ring, point) - bearing(ring, from) + 2 * Math.PI) % (2 * Math.PI);
        Stream<Point> corners =
                ring.corners().stream().filter(corner -> turn.applyAsDouble(corner) < turn.applyAsDouble(to));
        return new Polyline(Stream.concat(Stream.of(from, to), corners)
                .sorted(Comparator.comparingDouble(turn))
                .toList());
    }

    private static double bearing(Rect ring, Point point) {
        return Math.atan2(
                point.y() - ring.centre().y(), point.x() - ring.centre().x());
    }
}
