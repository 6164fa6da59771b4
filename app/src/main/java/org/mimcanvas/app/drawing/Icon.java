package org.mimcanvas.app.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.mimcanvas.app.drawing.geometry.Polyline;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.paint.PaintStyle;
import org.mimcanvas.app.drawing.paint.Picture;
import org.mimcanvas.app.drawing.paint.TextRun;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Head;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Species;

/** The palette's glyphs, drawn with the map's own shapes. Each has its SVG in icons/, named by its keyword. */
public enum Icon {
    ELEMENTARY,
    DNA_SITE,
    CONCEPTUAL,
    FEATURE,
    IMPLICIT_COMPLEX,
    BINDING,
    COVALENT_BINDING,
    MODIFICATION,
    CLEAVAGE,
    CONVERSION,
    PRODUCTION,
    DEGRADATION,
    STATE_COMBINATION,
    STIMULATION,
    REQUIREMENT,
    INHIBITION,
    CATALYSIS,
    HOMODIMER,
    TEMPLATE,
    SOURCE,
    ABSOLUTE_INHIBITION,
    BRANCH,
    IN_TRANS,
    INERT,
    CAPTION,
    COMPARTMENT,
    SHAPE,
    STATE,
    GROUP,
    PLAIN_ARROW,
    COPY,
    SITE,
    CASES;

    public static final int WIDTH = 40;
    public static final int HEIGHT = 22;

    private static final double MIDDLE = 11.5;

    /** With no background, and its top left corner at the origin. */
    public Picture picture(Inks inks) {
        List<Primitive> shapes = shapes();
        int ink = inks.of(sample());
        return new Picture(
                Keywords.inProse(this),
                new Rect(0, 0, WIDTH, HEIGHT),
                PaintStyle.NONE,
                painter -> shapes.forEach(shape -> shape.paint(painter, inks, ink)));
    }

    /** The application's icon, so many pixels square: two species, their binding and its bullet. */
    public static Picture application(double size) {
        double unit = size / 64;
        int white = 0xffffffff;
        int gold = 0xffffc53d;
        return new Picture("MIMcanvas", new Rect(0, 0, size, size), PaintStyle.NONE, painter -> {
            painter.box(scaled(unit, 2, 2, 62, 62), 13 * unit, PaintStyle.filled(0xff1b4f9c));
            painter.box(scaled(unit, 8, 8, 36, 19), 4.5 * unit, PaintStyle.filled(white));
            painter.box(scaled(unit, 8, 45, 36, 56), 4.5 * unit, PaintStyle.filled(white));
            painter.polyline(points(unit, 22, 23, 22, 41), PaintStyle.stroked(white, 2.4 * unit));
            painter.polygon(points(unit, 22, 18.5, 26.5, 26.5, 22, 24.5, 17.5, 26.5), PaintStyle.filled(white));
            painter.polygon(points(unit, 22, 45.5, 26.5, 37.5, 22, 39.5, 17.5, 37.5), PaintStyle.filled(white));
            painter.polyline(points(unit, 22, 32, 45, 32), PaintStyle.stroked(gold, 2.4 * unit));
            painter.polygon(points(unit, 45, 26.5, 55, 32, 45, 37.5), PaintStyle.stroked(gold, 2.4 * unit));
            painter.circle(new Point(22 * unit, 32 * unit), 4.2 * unit, PaintStyle.filled(gold));
        });
    }

    private static Rect scaled(double unit, double... corners) {
        return Rect.enclosing(points(unit, corners));
    }

    private static List<Point> points(double unit, double... xy) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Point(xy[2 * i] * unit, xy[2 * i + 1] * unit))
                .toList();
    }

    /** An element that takes the same ink. */
    private Element sample() {
        return switch (this) {
            case COVALENT_BINDING, MODIFICATION, CLEAVAGE, PRODUCTION, DEGRADATION ->
                Reaction.of("", ReactionKind.valueOf(name()), null, null);
            case TEMPLATE, SOURCE -> PRODUCTION.sample();
            case STIMULATION, REQUIREMENT, INHIBITION, CATALYSIS ->
                Contingency.of("", ContingencyKind.valueOf(name()), "", "");
            case ABSOLUTE_INHIBITION -> INHIBITION.sample();
            default -> Species.of("");
        };
    }

    private List<Primitive> shapes() {
        return switch (this) {
            case ELEMENTARY -> List.of(box(3.5, 36.5, 7, 6, Primitive.Fill.TINTED));
            case DNA_SITE ->
                List.of(
                        new Primitive.Stroke(List.of(at(1), at(39)), 3, false),
                        box(9.5, 30.5, 6, 0, Primitive.Fill.TINTED));
            case CONCEPTUAL -> List.of(box(3.5, 36.5, 7, 0, Primitive.Fill.HOLLOW));
            case FEATURE ->
                line(
                        14.5,
                        Head.FEATURE,
                        25.5,
                        Head.NONE,
                        box(1.5, 14.5, 6, 4, Primitive.Fill.TINTED),
                        box(25.5, 38.5, 6, 4, Primitive.Fill.TINTED));
            case IMPLICIT_COMPLEX ->
                List.of(
                        box(1.5, 38.5, 9, 5, Primitive.Fill.FRAME),
                        box(5.5, 18.5, 5, 3, Primitive.Fill.TINTED),
                        box(21.5, 34.5, 5, 3, Primitive.Fill.TINTED));
            case BINDING -> line(1, Head.BINDING, 39, Head.BINDING, dot(20, 3));
            case COVALENT_BINDING -> line(2.5, Head.COVALENT_BOND, 37.5, Head.COVALENT_BOND, dot(20, 3));
            case MODIFICATION -> line(11, Head.NONE, 39, Head.MODIFICATION, label("P", 5), dot(21, 3));
            case CLEAVAGE -> aimed(Head.CLEAVAGE, 28.5);
            case CONVERSION -> line(2, Head.NONE, 38, Head.CONVERSION);
            case PRODUCTION -> line(2, Head.NONE, 38, Head.PRODUCTION);
            case DEGRADATION -> line(2, Head.NONE, 26, Head.CONVERSION, LineMarks.sink(at(32)));
            case STATE_COMBINATION -> line(4, Head.NONE, 36, Head.NONE, dot(4, 3), dot(20, 3), dot(36, 3));
            case STIMULATION, REQUIREMENT, INHIBITION, CATALYSIS, ABSOLUTE_INHIBITION ->
                aimed(Head.valueOf(name()), 36.5);
            case HOMODIMER -> line(1, Head.BINDING, 30, Head.BINDING, dot(15.5, 3), dot(34.5, 4.5));
            case TEMPLATE -> {
                List<Primitive> shapes =
                        new ArrayList<>(List.of(Primitive.Stroke.of(new Point(2, 6.5), new Point(24, 6.5))));
                Arrowheads.draw(Head.TEMPLATE, new LineTip(new Point(38, 6.5), 1, 0), shapes);
                yield shapes;
            }
            case SOURCE -> line(14, Head.NONE, 39, Head.PRODUCTION, LineMarks.sink(at(8)));
            case BRANCH -> aimed(Head.BRANCH, 32.5);
            case IN_TRANS -> line(2, Head.NONE, 38, Head.NONE, LineMarks.inTrans(new LineTip(at(20), 1, 0)));
            case INERT -> List.of(new Primitive.Stroke(List.of(at(2), at(38)), Primitive.STROKE, true));
            case COMPARTMENT ->
                List.of(box(2.5, 37.5, 9, 6, Primitive.Fill.FRAME), box(5.5, 34.5, 6, 3, Primitive.Fill.FRAME));
            case SHAPE ->
                List.of(
                        box(4.5, 22.5, 6, 0, Primitive.Fill.OPEN),
                        new Primitive.Circle(at(27), 8, Primitive.Fill.HOLLOW));
            case STATE ->
                List.of(
                        box(3.5, 29.5, 6, 5, Primitive.Fill.TINTED),
                        new Primitive.Circle(new Point(30, 7.5), 6.5, Primitive.Fill.HOLLOW),
                        new Primitive.Label(TextRun.centred("P", new Point(30, 7.5), 9)));
            case GROUP ->
                List.of(
                        new Primitive.Box(
                                new Rect(1.5, 2.5, 38.5, 20.5),
                                0,
                                new Primitive.OwnFinish(Primitive.Fill.FRAME, null, Primitive.STROKE, true)),
                        box(5.5, 18.5, 5, 3, Primitive.Fill.TINTED),
                        box(21.5, 34.5, 5, 3, Primitive.Fill.TINTED));
            case PLAIN_ARROW -> {
                Polyline path = Polyline.of(new Point(4, 19), new Point(36, 4));
                List<Primitive> shapes = new ArrayList<>(
                        List.of(new Primitive.Stroke(path.trimmed(0, 8).points(), Primitive.STROKE, false)));
                Arrowheads.draw(Head.CONVERSION, LineTip.of(path, End.TO), shapes);
                yield shapes;
            }
            case COPY ->
                List.of(
                        box(3.5, 36.5, 7, 6, Primitive.Fill.TINTED),
                        new Primitive.Box(new Rect(6, MIDDLE + 3, 34, MIDDLE + 7), 2, Primitive.Fill.SHADE));
            case SITE ->
                List.of(new Primitive.Box(
                        new Rect(5.5, 4.5, 34.5, 18.5),
                        6,
                        new Primitive.OwnFinish(Primitive.Fill.TINTED, null, 2.2, false)));
            case CASES -> line(1, Head.BINDING, 39, Head.BINDING, LineMarks.cases(at(20), 2));
            case CAPTION -> List.of(label("Text", 20));
        };
    }

    /** A line that ends on another. */
    private static List<Primitive> aimed(Head head, double x) {
        return line(2, Head.NONE, x, head, Primitive.Stroke.of(new Point(x, 1), new Point(x, HEIGHT - 1)));
    }

    private static List<Primitive> line(double from, Head tail, double to, Head head, Primitive... others) {
        return line(from, tail, to, head, List.of(others));
    }

    private static List<Primitive> line(double from, Head tail, double to, Head head, List<Primitive> others) {
        Polyline path = Polyline.of(at(from), at(to));
        List<Primitive> shapes = new ArrayList<>();
        double atStart = Arrowheads.draw(tail, LineTip.of(path, End.FROM), shapes);
        double atEnd = Arrowheads.draw(head, LineTip.of(path, End.TO), shapes);
        shapes.add(0, new Primitive.Stroke(path.trimmed(atStart, atEnd).points(), Primitive.STROKE, false));
        shapes.addAll(others);
        return shapes;
    }

    private static Primitive box(double from, double to, double halfHeight, double radius, Primitive.Fill fill) {
        return new Primitive.Box(new Rect(from, MIDDLE - halfHeight, to, MIDDLE + halfHeight), radius, fill);
    }

    private static Primitive dot(double x, double radius) {
        return new Primitive.Circle(at(x), radius, Primitive.Fill.SOLID);
    }

    private static Primitive label(String text, double x) {
        return new Primitive.Label(TextRun.centred(text, at(x), BoxFigures.FONT_SIZE));
    }

    private static Point at(double x) {
        return new Point(x, MIDDLE);
    }
}
