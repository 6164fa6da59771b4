package org.mimcanvas.app.drawing.paint;

import java.util.function.Consumer;
import org.mimcanvas.app.drawing.geometry.Rect;

/**
 * Something to export: a map, a plot or a frame of an animation.
 *
 * @param bounds the part of the plane that is shown
 * @param background 0xAARRGGBB, or {@link PaintStyle#NONE}
 */
public record Picture(String title, Rect bounds, int background, Consumer<Painter> content) {
    public void paint(Painter painter) {
        if (background != PaintStyle.NONE) {
            painter.box(bounds.grown(1), 0, PaintStyle.filled(background));
        }
        content.accept(painter);
    }
}
