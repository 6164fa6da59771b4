package org.mimcanvas.app.drawing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.geometry.Polyline;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.paint.PaintStyle;
import org.mimcanvas.app.drawing.paint.Painter;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Point;

/**
 * What one element looks like.
 *
 * @param box of a species or a caption
 * @param paths of a line, from its tail: the line itself, then a fork to each further product. For a feature, the link
 *     from its owner. They run right up to what they are attached to, beneath any head.
 * @param bullet the line's own bullet
 * @param dots further bullets that this line needs on the lines that it is attached to
 * @param glyphs what the line has at ends that are attached to nothing
 * @param mark the in-trans mark
 */
public record Figure(
        Element element,
        @Nullable Rect box,
        List<Polyline> paths,
        @Nullable Point bullet,
        List<Dot> dots,
        List<FreeGlyph> glyphs,
        @Nullable Point mark,
        List<Primitive> shapes,
        Rect bounds) {
    public static final double BULLET_RADIUS = 4;

    /** One more bullet on the host, which stands for the same species as its own. */
    public record Dot(Element host, Point centre) {}

    /** A modifier's label, a source or sink, or a homodimer's isolated dot. A {@link Pin.Free} fixes its centre. */
    public record FreeGlyph(End end, Rect box) {}

    public String id() {
        return element.id();
    }

    /** The first of the paths. */
    public @Nullable Polyline path() {
        return paths.isEmpty() ? null : paths.get(0);
    }

    /** The one point that stands for the element: its box's centre, its bullet, or the middle of its line. */
    public Point centre() {
        if (box != null) {
            return box.centre();
        }
        return bullet != null ? bullet : paths.get(0).pointAt(0.5);
    }

    /** Whether the figure itself, and not just its bounds, reaches into the area. */
    public boolean touches(Rect area) {
        return bounds.intersects(area) && parts().stream().anyMatch(area::intersects);
    }

    public void paint(Painter painter, Inks inks) {
        paint(inks.tints().over(painter, id(), inks), inks, inks.of(element));
    }

    /** In an ink of the caller's choice, as for a highlight. */
    public void paint(Painter painter, Inks inks, int ink) {
        for (Primitive shape : shapes) {
            shape.paint(painter, inks, ink);
        }
        for (Dot dot : dots) {
            painter.circle(dot.centre(), BULLET_RADIUS, PaintStyle.filled(inks.of(dot.host())));
        }
    }

    /** Rectangles that cover the figure far more closely than its bounds do, heads aside. */
    List<Rect> parts() {
        List<Rect> parts = new ArrayList<>();
        if (box != null) {
            parts.add(paths.isEmpty() ? bounds : box);
        }
        for (Polyline path : paths) {
            for (int i = 0; i < path.segments(); i++) {
                parts.add(path.bounds(i));
            }
        }
        glyphs.forEach(glyph -> parts.add(glyph.box()));
        return parts;
    }
}
