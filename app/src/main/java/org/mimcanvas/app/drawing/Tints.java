package org.mimcanvas.app.drawing;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.paint.PaintStyle;
import org.mimcanvas.app.drawing.paint.Painter;
import org.mimcanvas.app.drawing.paint.TextRun;
import org.mimcanvas.model.diagram.Point;

/**
 * Colours that some figures take for a while, in place of their own.
 *
 * @param greyed the ids of the figures that are pale
 * @param fills by id, the colour inside a box. While there are any, all else is in one ink, so that only they speak.
 */
public record Tints(Set<String> greyed, Map<String, Integer> fills) {
    public static final Tints NONE = new Tints(Set.of(), Map.of());

    /** What to paint the figure with this id on. */
    Painter over(Painter painter, String id, Inks inks) {
        if (greyed.contains(id)) {
            return new Recolouring(painter, inks, inks.wash(inks.ink(), 0.05), true);
        }
        return fills.isEmpty() ? painter : new Recolouring(painter, inks, fills.getOrDefault(id, inks.paper()), false);
    }

    /** Whatever has both an outline and a fill is a box. */
    private record Recolouring(Painter inner, Inks inks, int fill, boolean pale) implements Painter {
        private int inked(int colour) {
            return colour == PaintStyle.NONE || colour == inks.paper()
                    ? colour
                    : inks.wash(inks.ink(), pale ? 0.42 : 0.85);
        }

        private PaintStyle of(PaintStyle style) {
            boolean box = style.fill() != PaintStyle.NONE && style.stroke() != PaintStyle.NONE;
            return new PaintStyle(
                    box ? fill : inked(style.fill()), inked(style.stroke()), style.width(), style.dashed());
        }

        @Override
        public void polyline(List<Point> points, PaintStyle style) {
            inner.polyline(points, of(style));
        }

        @Override
        public void polygon(List<Point> points, PaintStyle style) {
            inner.polygon(points, of(style));
        }

        @Override
        public void box(Rect box, double radius, PaintStyle style) {
            inner.box(box, radius, of(style));
        }

        @Override
        public void circle(Point centre, double radius, PaintStyle style) {
            inner.circle(centre, radius, of(style));
        }

        @Override
        public void text(TextRun text, int colour) {
            // A pale name must still be read through the stroke across it.
            inner.text(text, colour == inks.paper() ? colour : inks.wash(inks.ink(), pale ? 0.68 : 1));
        }
    }
}
