package org.mimcanvas.app.drawing;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.diagram.Appearance;
import org.mimcanvas.model.diagram.LineStyle;
import org.mimcanvas.model.diagram.Outline;
import org.mimcanvas.model.diagram.Point;

/** Draws outlines and lines as an element's {@link Appearance} asks. */
final class Outlines {
    private static final double WIDEST = 50;

    /** What an element has where its appearance is silent. The corner is as for {@link Contours#of}. */
    record Usual(Outline outline, Primitive.Fill fill, LineStyle lineStyle, double corner) {}

    private Outlines() {}

    static List<Primitive> of(Rect box, Appearance look, Usual usual) {
        Outline outline = requireNonNullElse(look.outline(), usual.outline());
        LineStyle style = requireNonNullElse(look.lineStyle(), usual.lineStyle());
        String fill = outline == Outline.NONE ? Appearance.NO_FILL : look.fill();
        double width = outline == Outline.NONE ? 0 : width(look);
        boolean plain = fill == null && width == Primitive.STROKE && style == LineStyle.SOLID;
        Primitive.Finish finish = plain
                ? usual.fill()
                : new Primitive.OwnFinish(
                        usual.fill(),
                        fill,
                        style == LineStyle.DOUBLE ? 2 * width + gap(width) : width,
                        style == LineStyle.DASHED);
        Primitive.Finish gap = new Primitive.OwnFinish(Primitive.Fill.OPEN, null, gap(width), false);
        double corner = corner(outline, box, usual);
        List<Primitive> drawn = new ArrayList<>();
        Consumer<Function<Primitive.Finish, Primitive>> add = form -> {
            drawn.add(form.apply(finish));
            if (style == LineStyle.DOUBLE) {
                drawn.add(new Primitive.Inlay(form.apply(gap)));
            }
        };
        if (look.rotation() == 0 && (outline == Outline.RECTANGLE || outline == Outline.ROUNDED_RECTANGLE)) {
            add.accept(each -> new Primitive.Box(box, outline == Outline.RECTANGLE ? 0 : corner, each));
        } else if (outline != Outline.NONE) {
            for (Contours.Contour contour : Contours.of(outline, box, corner, look.rotation())) {
                if (contour.closed()) {
                    add.accept(each -> new Primitive.Polygon(contour.points(), each));
                } else {
                    drawn.addAll(line(contour.points(), look, style));
                }
            }
        }
        return drawn;
    }

    /** The shaded foot of a box whose species is drawn in other places too, as in SBGN. */
    static Primitive foot(Rect box, Appearance look, Usual usual) {
        Outline outline = requireNonNullElse(look.outline(), usual.outline());
        if (outline == Outline.NONE) {
            // A band beneath bare text would look like an underline.
            return new Primitive.Circle(new Point(box.centre().x(), box.maxY() - 2), 2.5, Primitive.Fill.SHADE);
        }
        List<Point> ring = Contours.of(outline, box, corner(outline, box, usual), look.rotation())
                .get(0)
                .points();
        Rect bounds = Rect.enclosing(ring);
        double level = bounds.maxY() - Math.min(6, 0.22 * bounds.height());
        List<Point> below = new ArrayList<>();
        for (int i = 0; i < ring.size(); i++) {
            Point a = ring.get(i);
            Point b = ring.get((i + 1) % ring.size());
            if (a.y() >= level) {
                below.add(a);
            }
            if ((a.y() >= level) != (b.y() >= level)) {
                below.add(new Point(a.x() + (b.x() - a.x()) * (level - a.y()) / (b.y() - a.y()), level));
            }
        }
        return new Primitive.Polygon(below, Primitive.Fill.SHADE);
    }

    private static double corner(Outline outline, Rect box, Usual usual) {
        double side = Math.min(box.width(), box.height());
        return outline == Outline.OCTAGON
                ? Math.min(2 * usual.corner(), 0.3 * side)
                : Math.min(usual.corner(), side / 2);
    }

    static List<Primitive> line(List<Point> points, Appearance look, LineStyle usual) {
        LineStyle style = requireNonNullElse(look.lineStyle(), usual);
        double width = width(look);
        return style == LineStyle.DOUBLE
                ? List.of(
                        new Primitive.Stroke(points, 2 * width + gap(width), false),
                        new Primitive.Inlay(new Primitive.Stroke(points, gap(width), false)))
                : List.of(new Primitive.Stroke(points, width, style == LineStyle.DASHED));
    }

    /** The upright box around one that is turned. */
    static Rect turned(Rect box, double rotation) {
        return rotation == 0
                ? box
                : Rect.enclosing(
                        Contours.of(Outline.RECTANGLE, box, 0, rotation).get(0).points());
    }

    /** Between the strokes of a double line. */
    private static double gap(double width) {
        return Math.max(width, 3 * Primitive.STROKE);
    }

    private static double width(Appearance look) {
        return Primitive.STROKE
                * Math.max(0, Math.min(WIDEST, Coordinates.of(requireNonNullElse(look.lineWidth(), 1.0))));
    }
}
