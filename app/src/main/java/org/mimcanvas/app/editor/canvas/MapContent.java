package org.mimcanvas.app.editor.canvas;

import java.util.List;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.app.drawing.Figure;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.paint.Painter;

/** The figures of a drawing, for tiles. */
record MapContent(Drawing drawing, Inks inks, double zoom) implements TileLayer.Content<Figure> {
    /** How far a head, a bullet or a number may stand out from its line. */
    private static final double OVERHANG = 26;

    @Override
    public List<Figure> in(Rect area) {
        Rect near = area.grown(2 / zoom);
        Rect reach = near.grown(OVERHANG);
        // A long line's bounds cover many tiles that the line itself never enters.
        return drawing.figuresIn(near).stream()
                .filter(figure -> figure.box() != null || near.contains(figure.bounds()) || figure.touches(reach))
                .toList();
    }

    @Override
    public void paint(List<Figure> figures, Rect area, Painter painter) {
        figures.forEach(figure -> figure.paint(painter, inks));
    }
}
