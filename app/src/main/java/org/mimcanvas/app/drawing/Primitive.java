package org.mimcanvas.app.drawing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.paint.PaintStyle;
import org.mimcanvas.app.drawing.paint.Painter;
import org.mimcanvas.app.drawing.paint.TextRun;
import org.mimcanvas.model.diagram.Point;

/** A primitive of a figure. It gets its colours when it is painted, so one drawing serves every theme. */
public sealed interface Primitive {
    /** The width of a line, which other widths are multiples of. */
    double STROKE = 1.1;

    Rect bounds();

    void paint(Painter painter, Inks inks, int ink);

    /** How a closed primitive is filled and outlined. */
    interface Finish {
        PaintStyle style(Inks inks, int ink);

        default double width() {
            return STROKE;
        }
    }

    /**
     * A finish that the user has chosen.
     *
     * @param fill as in {@link Appearance}; null takes that of {@code usual}
     * @param width 0 for no outline
     */
    record OwnFinish(Fill usual, @Nullable String fill, double width, boolean dashed) implements Finish {
        @Override
        public PaintStyle style(Inks inks, int ink) {
            PaintStyle plain = usual.style(inks, ink);
            return new PaintStyle(
                    fill == null ? plain.fill() : inks.fill(fill),
                    width > 0 ? plain.stroke() : PaintStyle.NONE,
                    width,
                    dashed);
        }
    }

    enum Fill implements Finish {
        /** In the figure's ink, with no outline. */
        SOLID,
        /** An outline around the paper's colour. */
        HOLLOW,
        /** An outline around a faint wash of the ink. */
        TINTED,
        /** A faint outline, which hides nothing. */
        FRAME,
        /** An outline, which hides nothing. */
        OPEN,
        /** A veil of the ink, with no outline. */
        SHADE;

        @Override
        public PaintStyle style(Inks inks, int ink) {
            return switch (this) {
                case SOLID -> PaintStyle.filled(ink);
                case HOLLOW -> new PaintStyle(inks.paper(), ink, STROKE, false);
                case TINTED -> new PaintStyle(inks.wash(ink, 0.04), ink, STROKE, false);
                case SHADE -> PaintStyle.filled(ink & 0x48ffffff);
                case OPEN -> PaintStyle.stroked(ink, STROKE);
                case FRAME -> PaintStyle.stroked(inks.wash(ink, 0.5), STROKE);
            };
        }
    }

    record Stroke(List<Point> points, double width, boolean dashed) implements Primitive {
        static Stroke of(Point... points) {
            return new Stroke(List.of(points), STROKE, false);
        }

        @Override
        public Rect bounds() {
            return Rect.enclosing(points).grown(width);
        }

        @Override
        public void paint(Painter painter, Inks inks, int ink) {
            painter.polyline(points, new PaintStyle(PaintStyle.NONE, ink, width, dashed));
        }
    }

    record Polygon(List<Point> points, Finish fill) implements Primitive {
        @Override
        public Rect bounds() {
            return Rect.enclosing(points).grown(fill.width());
        }

        @Override
        public void paint(Painter painter, Inks inks, int ink) {
            painter.polygon(points, fill.style(inks, ink));
        }
    }

    record Box(Rect box, double radius, Finish fill) implements Primitive {
        @Override
        public Rect bounds() {
            return box.grown(fill.width());
        }

        @Override
        public void paint(Painter painter, Inks inks, int ink) {
            painter.box(box, radius, fill.style(inks, ink));
        }
    }

    record Circle(Point centre, double radius, Fill fill) implements Primitive {
        @Override
        public Rect bounds() {
            return Rect.around(centre, 2 * radius, 2 * radius).grown(STROKE);
        }

        @Override
        public void paint(Painter painter, Inks inks, int ink) {
            painter.circle(centre, radius, fill.style(inks, ink));
        }
    }

    record Label(TextRun text) implements Primitive {
        @Override
        public Rect bounds() {
            return text.bounds();
        }

        @Override
        public void paint(Painter painter, Inks inks, int ink) {
            painter.text(text, ink);
        }
    }

    /** Another primitive in the colour of the paper: the gap in a double line. */
    record Inlay(Primitive inner) implements Primitive {
        @Override
        public Rect bounds() {
            return inner.bounds();
        }

        @Override
        public void paint(Painter painter, Inks inks, int ink) {
            inner.paint(painter, inks, inks.paper());
        }
    }
}
