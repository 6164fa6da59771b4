package org.mimcanvas.app.panels.timecourse;

import java.util.List;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.TextAlignment;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.paint.PaintStyle;
import org.mimcanvas.app.drawing.paint.Painter;
import org.mimcanvas.app.drawing.paint.TextRun;
import org.mimcanvas.app.editor.canvas.MapCanvas;
import org.mimcanvas.model.diagram.Point;

/** Paints on a canvas without snapping to pixels as the map does, which would make curves jagged. */
final class ScreenPainter implements Painter {
    private final GraphicsContext graphics;

    ScreenPainter(GraphicsContext graphics) {
        this.graphics = graphics;
        graphics.setLineCap(StrokeLineCap.BUTT);
        graphics.setLineJoin(StrokeLineJoin.BEVEL);
    }

    @Override
    public void polyline(List<Point> points, PaintStyle style) {
        trace(points);
        paint(new PaintStyle(PaintStyle.NONE, style.stroke(), style.width(), style.dashed()));
    }

    @Override
    public void polygon(List<Point> points, PaintStyle style) {
        trace(points);
        graphics.closePath();
        paint(style);
    }

    @Override
    public void box(Rect box, double radius, PaintStyle style) {
        graphics.beginPath();
        graphics.moveTo(box.centre().x(), box.minY());
        graphics.arcTo(box.maxX(), box.minY(), box.maxX(), box.maxY(), radius);
        graphics.arcTo(box.maxX(), box.maxY(), box.minX(), box.maxY(), radius);
        graphics.arcTo(box.minX(), box.maxY(), box.minX(), box.minY(), radius);
        graphics.arcTo(box.minX(), box.minY(), box.maxX(), box.minY(), radius);
        graphics.closePath();
        paint(style);
    }

    @Override
    public void circle(Point centre, double radius, PaintStyle style) {
        graphics.beginPath();
        graphics.arc(centre.x(), centre.y(), radius, radius, 0, 360);
        paint(style);
    }

    @Override
    public void text(TextRun text, int colour) {
        graphics.save();
        graphics.setFill(MapCanvas.colour(colour));
        graphics.setFont(MapCanvas.font(text.size()));
        graphics.setTextAlign(TextAlignment.values()[text.align().ordinal()]);
        graphics.translate(Math.rint(text.at().x()), Math.rint(text.at().y()));
        graphics.rotate(text.upward() ? -90 : 0);
        graphics.fillText(text.string(), 0, 0);
        graphics.restore();
    }

    private void trace(List<Point> points) {
        graphics.beginPath();
        graphics.moveTo(points.get(0).x(), points.get(0).y());
        points.subList(1, points.size()).forEach(point -> graphics.lineTo(point.x(), point.y()));
    }

    private void paint(PaintStyle style) {
        if (style.fill() != PaintStyle.NONE) {
            graphics.setFill(MapCanvas.colour(style.fill()));
            graphics.fill();
        }
        if (style.stroke() != PaintStyle.NONE) {
            graphics.setStroke(MapCanvas.colour(style.stroke()));
            graphics.setLineWidth(style.width());
            graphics.setLineDashes(style.dashed() ? new double[] {PaintStyle.DASH, PaintStyle.GAP} : new double[0]);
            graphics.stroke();
        }
    }
}
