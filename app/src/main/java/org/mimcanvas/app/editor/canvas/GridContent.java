package org.mimcanvas.app.editor.canvas;

import java.util.List;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.paint.PaintStyle;
import org.mimcanvas.app.drawing.paint.Painter;
import org.mimcanvas.model.diagram.Point;

/** The grid, as faint lines. It thins out with the zoom, so that they never crowd. */
record GridContent(Inks inks, double zoom) implements TileLayer.Content<Rect> {
    private static final double CLOSEST_ON_SCREEN = 9;

    @Override
    public List<Rect> in(Rect area) {
        return List.of(area);
    }

    @Override
    public void paint(List<Rect> items, Rect area, Painter painter) {
        double step = MapCanvas.GRID;
        while (step * zoom < CLOSEST_ON_SCREEN) {
            step *= 2;
        }
        PaintStyle style = PaintStyle.stroked(inks.wash(inks.ink(), 0.07), 1 / zoom);
        for (double x = Math.floor(area.minX() / step) * step; x <= area.maxX(); x += step) {
            painter.polyline(List.of(new Point(x, area.minY()), new Point(x, area.maxY())), style);
        }
        for (double y = Math.floor(area.minY() / step) * step; y <= area.maxY(); y += step) {
            painter.polyline(List.of(new Point(area.minX(), y), new Point(area.maxX(), y)), style);
        }
    }
}
