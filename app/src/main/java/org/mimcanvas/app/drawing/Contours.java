package org.mimcanvas.app.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.diagram.Outline;
import org.mimcanvas.model.diagram.Point;

/** The points of each {@link Outline} that is not a plain box. Each is made in a square from -1 to 1, and then stretched. */
final class Contours {
    record Contour(List<Point> points, boolean closed) {}

    private static final int ROUND = 64;
    private static final int WAVY = 200;

    private Contours() {}

    /**
     * @param corner the radius of a rounded rectangle's corners, or the most that is cut off an octagon's
     * @param rotation in degrees clockwise, about the box's centre
     */
    static List<Contour> of(Outline outline, Rect box, double corner, double rotation) {
        double cos = Math.cos(Math.toRadians(Coordinates.of(rotation)));
        double sin = Math.sin(Math.toRadians(Coordinates.of(rotation)));
        UnaryOperator<Point> place = unit -> {
            double x = unit.x() * box.width() / 2;
            double y = unit.y() * box.height() / 2;
            return box.centre().plus(cos * x - sin * y, sin * x + cos * y);
        };
        return inSquare(outline, 2 * corner / box.width(), 2 * corner / box.height()).stream()
                .map(unit -> new Contour(unit.points().stream().map(place).toList(), unit.closed()))
                .toList();
    }

    private static List<Contour> inSquare(Outline outline, double cornerX, double cornerY) {
        return switch (outline) {
            case NONE, RECTANGLE ->
                List.of(closed(List.of(new Point(-1, -1), new Point(1, -1), new Point(1, 1), new Point(-1, 1))));
            case ROUNDED_RECTANGLE -> List.of(cornered(cornerX, cornerY, 6));
            case OCTAGON -> List.of(cornered(cornerX, cornerY, 1));
            case OVAL -> List.of(closed(polar(ROUND, angle -> 1)));
            case TRIANGLE -> List.of(filling(polar(3, angle -> 1)));
            case PENTAGON -> List.of(filling(polar(5, angle -> 1)));
            case HEXAGON -> List.of(filling(polar(6, angle -> 1)));
            case ARC -> List.of(new Contour(polar(ROUND, angle -> 1).subList(0, ROUND / 2 + 1), false));
            case BRACE -> List.of(brace());
            case MITOCHONDRION -> List.of(closed(polar(ROUND, angle -> 1)), cristae());
            case ENDOPLASMIC_RETICULUM ->
                List.of(filling(polar(WAVY, angle -> 1 + 0.3 * Math.sin(9 * angle) + 0.1 * Math.cos(2 * angle))));
            case SARCOPLASMIC_RETICULUM -> List.of(filling(polar(ROUND, angle -> 1 - 0.25 * Math.cos(2 * angle))));
            case GOLGI_APPARATUS -> List.of(cisterna(-0.72, 0.6), cisterna(-0.12, 0.8), cisterna(0.48, 1));
            case DEGRADATION ->
                List.of(
                        closed(polar(ROUND, angle -> 0.85)),
                        new Contour(List.of(new Point(-1, 1), new Point(1, -1)), false));
        };
    }

    private static Contour closed(List<Point> points) {
        return new Contour(points, true);
    }

    /** So many points, clockwise from the right, each at the radius for its angle. */
    private static List<Point> polar(int count, DoubleUnaryOperator radius) {
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    double angle = 2 * Math.PI * i / count;
                    double length = radius.applyAsDouble(angle);
                    return new Point(length * Math.cos(angle), length * Math.sin(angle));
                })
                .toList();
    }

    /** Stretched until it touches each side of the square. */
    private static Contour filling(List<Point> points) {
        Rect bounds = Rect.enclosing(points);
        return closed(points.stream()
                .map(point -> new Point(
                        2 * (point.x() - bounds.centre().x()) / bounds.width(),
                        2 * (point.y() - bounds.centre().y()) / bounds.height()))
                .toList());
    }

    /** The square, with each corner turned in so many steps. */
    private static Contour cornered(double width, double height, int steps) {
        List<Point> points = new ArrayList<>();
        for (int corner = 0; corner < 4; corner++) {
            Point centre = new Point((corner % 3 == 0 ? 1 : -1) * (1 - width), (corner < 2 ? 1 : -1) * (1 - height));
            for (int step = 0; step <= steps; step++) {
                double angle = Math.PI / 2 * (corner + (double) step / steps);
                points.add(centre.plus(width * Math.cos(angle), height * Math.sin(angle)));
            }
        }
        return closed(points);
    }

    private static Contour brace() {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i <= ROUND; i++) {
            double x = 2.0 * i / ROUND - 1;
            points.add(new Point(x, Math.pow(2 * Math.abs(x) - 1, 7)));
        }
        return new Contour(points, false);
    }

    /** The inner membrane, folded in from above and below. */
    private static Contour cristae() {
        return closed(polar(WAVY, angle -> 0.86).stream()
                .map(point -> {
                    double fold = Math.pow(Math.max(0, Math.signum(point.y()) * Math.sin(14 * point.x())), 2);
                    return new Point(point.x(), point.y() * (1 - 0.8 * fold));
                })
                .toList());
    }

    /** One bowed sac of the Golgi's stack. */
    private static Contour cisterna(double x, double height) {
        return closed(polar(ROUND, angle -> 1).stream()
                .map(point -> new Point(x + 0.2 * point.x() + 0.4 * point.y() * point.y(), height * point.y()))
                .toList());
    }
}
