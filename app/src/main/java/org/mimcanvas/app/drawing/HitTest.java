package org.mimcanvas.app.drawing;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.geometry.Polyline;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Point;

/** Finds the part of a figure that the user most likely means. */
final class HitTest {
    private static final double END_LENGTH = 10;

    /** A shape larger than this is hit only on its outline and its text, so that one can work inside it. */
    private static final double SOLID_SHAPE = 70;

    private final Drawing drawing;
    private final Point pointer;
    private final double tolerance;
    private @Nullable Hit best;
    private double bestScore = Double.POSITIVE_INFINITY;

    private HitTest(Drawing drawing, Point pointer, double tolerance) {
        this.drawing = drawing;
        this.pointer = pointer;
        this.tolerance = tolerance;
    }

    static @Nullable Hit at(Drawing drawing, Point pointer, double tolerance, Predicate<String> wanted) {
        HitTest test = new HitTest(drawing, pointer, tolerance);
        for (Figure figure : drawing.figuresIn(Rect.spanning(pointer, pointer).grown(tolerance))) {
            if (wanted.test(figure.id())) {
                test.tryBox(figure);
                test.tryLine(figure);
                test.tryDots(figure, wanted);
            }
        }
        return test.best;
    }

    private void tryBox(Figure figure) {
        Rect box = figure.box();
        if (box == null) {
            return;
        }
        double distance = box.nearest(pointer).distance(pointer);
        boolean scenery = BoxFigures.isScenery(figure.element());
        if (scenery
                && Math.min(box.width(), box.height()) > SOLID_SHAPE
                && !figure.shapes().isEmpty()) {
            distance = figure.shapes().stream()
                    .mapToDouble(this::distanceToEdge)
                    .min()
                    .orElseThrow();
        }
        // Lines come before a near miss, and before the frame of an implicit complex, which they may run inside.
        boolean yields = distance > 0 || scenery || BoxFigures.isFrame(figure.element());
        int rank = yields ? Hit.Part.SEGMENT.ordinal() + 1 : Hit.Part.BOX.ordinal();
        offer(new Hit(figure.id(), Hit.Part.BOX, box.centre(), 0, 0, End.FROM), rank, distance);
    }

    private double distanceToEdge(Primitive shape) {
        List<Point> edge;
        if (shape instanceof Primitive.Box plain) {
            edge = plain.box().corners();
        } else if (shape instanceof Primitive.Polygon polygon) {
            edge = polygon.points();
        } else if (shape instanceof Primitive.Stroke stroke) {
            return new Polyline(stroke.points()).distance(pointer);
        } else {
            return shape instanceof Primitive.Label
                    ? shape.bounds().nearest(pointer).distance(pointer)
                    : Double.POSITIVE_INFINITY;
        }
        Polyline ring = new Polyline(
                Stream.concat(edge.stream(), Stream.of(edge.get(0))).toList());
        return ring.distance(pointer);
    }

    private void tryLine(Figure figure) {
        if (!(figure.element() instanceof Line)) {
            return;
        }
        tryRound(figure, Hit.Part.BULLET, figure.bullet());
        tryRound(figure, Hit.Part.MARK, figure.mark());
        for (Figure.FreeGlyph glyph : figure.glyphs()) {
            if (glyph.box().grown(tolerance / 3).contains(pointer)) {
                offer(hit(figure, 0, Hit.Part.GLYPH, glyph.box().centre()), Hit.Part.GLYPH.ordinal(), 0);
            }
        }
        for (int i = 0; i < figure.paths().size(); i++) {
            Polyline path = figure.paths().get(i);
            Polyline.Spot spot = path.nearest(pointer);
            boolean atEnd = Math.min(spot.fraction(), 1 - spot.fraction()) * path.length() < END_LENGTH;
            Hit hit = hit(figure, i, atEnd ? Hit.Part.END : Hit.Part.SEGMENT, spot.point());
            offer(hit, Hit.Part.SEGMENT.ordinal(), spot.point().distance(pointer));
        }
    }

    private void tryDots(Figure figure, Predicate<String> wanted) {
        for (Figure.Dot dot : figure.dots()) {
            Figure host = drawing.find(dot.host().id());
            if (host != null && wanted.test(host.id())) {
                tryRound(host, Hit.Part.BULLET, dot.centre());
            }
        }
    }

    private void tryRound(Figure figure, Hit.Part part, @Nullable Point centre) {
        if (centre != null && centre.distance(pointer) <= Figure.BULLET_RADIUS + tolerance / 2) {
            offer(hit(figure, 0, part, centre), part.ordinal(), Math.min(tolerance, centre.distance(pointer)));
        }
    }

    private static Hit hit(Figure figure, int path, Hit.Part part, Point point) {
        Polyline.Spot spot = figure.paths().get(path).nearest(point);
        End end = spot.fraction() < 0.5 ? End.FROM : End.TO;
        return new Hit(figure.id(), part, point, path, spot.segment(), end);
    }

    /** Of equals the last wins, since it is painted on top. */
    private void offer(Hit hit, int rank, double distance) {
        double score = rank * (tolerance + 1) + distance;
        if (distance <= tolerance && score <= bestScore) {
            best = hit;
            bestScore = score;
        }
    }
}
