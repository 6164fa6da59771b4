package org.mimcanvas.app.editor.tools;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mimcanvas.app.drawing.BoxFigures;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.app.drawing.Figure;
import org.mimcanvas.app.drawing.geometry.Polyline;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.editor.canvas.MapCanvas;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Route;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.edit.Routes;

/**
 * Makes hand-shaped lines step aside for a box that an edit has put in their way. The router does that for its own
 * lines, but leaves these alone, since a published map has to look as it was drawn.
 */
final class LineDetours {
    private static final double CLEARANCE = MapCanvas.GRID * 1.5;

    private LineDetours() {}

    /** The drawing is that from before the edit. */
    static Diagram around(Drawing before, Diagram edited) {
        Drawing now = before.preview(edited);
        for (Species species : edited.species()) {
            Figure was = before.find(species.id());
            Rect box = now.figure(species.id()).box();
            Rect old = was == null ? null : was.box();
            if (box != null && !box.equals(old) && !BoxFigures.isFrame(species)) {
                for (Figure figure : now.figuresIn(box)) {
                    Figure earlier = before.find(figure.id());
                    if (figure.element() instanceof Line line
                            && earlier != null
                            && isHandShaped(line, species)
                            && crosses(figure, box)
                            && !(old != null && crosses(earlier, old))) {
                        now = now.preview(stepAside(now, (Line) now.diagram().get(line.id()), box));
                    }
                }
            }
        }
        return now.diagram();
    }

    private static boolean isHandShaped(Line line, Species passed) {
        Route route = line.route();
        return !route.straight()
                && !route.curved()
                && (!route.bends().isEmpty() || (route.start() != null && route.end() != null))
                && line.links().stream().noneMatch(link -> link.used().equals(passed.id()));
    }

    private static boolean crosses(Figure line, Rect box) {
        return !crossings(line.paths().get(0), box.grown(-1)).isEmpty();
    }

    private static List<Integer> crossings(Polyline path, Rect area) {
        return IntStream.range(0, path.segments())
                .filter(i -> path.bounds(i).intersects(area))
                .boxed()
                .toList();
    }

    /** By the shorter way round that meets no other box. Failing that, the router takes the line back. */
    private static Diagram stepAside(Drawing drawing, Line line, Rect box) {
        Polyline path = RoutePinning.pathOf(drawing, line.id());
        Rect ring = box.grown(CLEARANCE);
        List<Integer> crossed = crossings(path, ring.grown(-1));
        if (crossed.isEmpty()) {
            return drawing.diagram();
        }
        List<Point> head = path.points().subList(0, crossed.get(0) + 1);
        List<Point> tail = path.points()
                .subList(crossed.get(crossed.size() - 1) + 1, path.points().size());
        Point entry = ring.nearest(head.get(head.size() - 1));
        Point exit = ring.nearest(tail.get(0));
        Rect tooNear = ring.grown(CLEARANCE);
        return Stream.of(walk(ring, entry, exit), walk(ring, exit, entry).reversed())
                .filter(way ->
                        !tooNear.contains(path.start()) && !tooNear.contains(path.end()) && isClear(drawing, way))
                .min(Comparator.comparingDouble(Polyline::length))
                .map(way -> Stream.of(head, way.points(), tail)
                        .flatMap(List::stream)
                        .toList())
                .map(points -> RoutePinning.rerouted(drawing, line, 0, Polyline.simplified(points)))
                .orElseGet(() -> Routes.reset(drawing.diagram(), List.of(line.id())));
    }

    /** Clockwise along the ring, between two points on it. */
    private static Polyline walk(Rect ring, Point from, Point to) {
        ToDoubleFunction<Point> turn =
                point -> (bearing(ring, point) - bearing(ring, from) + 2 * Math.PI) % (2 * Math.PI);
        Stream<Point> corners = Stream.of(
                        new Point(ring.minX(), ring.minY()), new Point(ring.maxX(), ring.minY()),
                        new Point(ring.maxX(), ring.maxY()), new Point(ring.minX(), ring.maxY()))
                .filter(corner -> turn.applyAsDouble(corner) < turn.applyAsDouble(to));
        return new Polyline(Stream.concat(Stream.of(from, to), corners)
                .sorted(Comparator.comparingDouble(turn))
                .toList());
    }

    private static double bearing(Rect ring, Point point) {
        return Math.atan2(
                point.y() - ring.centre().y(), point.x() - ring.centre().x());
    }

    private static boolean isClear(Drawing drawing, Polyline way) {
        return drawing.figuresIn(way.bounds()).stream()
                .filter(figure -> figure.element() instanceof Species && !BoxFigures.isFrame(figure.element()))
                .allMatch(figure -> crossings(
                                way, Objects.requireNonNull(figure.box()).grown(2))
                        .isEmpty());
    }
}
