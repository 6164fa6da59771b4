package org.mimcanvas.app.drawing.paint;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.diagram.Point;

/** A painter for surfaces that take every primitive as a path. */
abstract class OutlinePainter implements Painter {
    abstract void paint(java.awt.Shape outline, PaintStyle style);

    @Override
    public void polyline(List<Point> points, PaintStyle style) {
        if (points.size() > 1) {
            paint(path(points), new PaintStyle(PaintStyle.NONE, style.stroke(), style.width(), style.dashed()));
        }
    }

    @Override
    public void polygon(List<Point> points, PaintStyle style) {
        if (points.size() > 1) {
            Path2D path = path(points);
            path.closePath();
            paint(path, style);
        }
    }

    @Override
    public void box(Rect box, double radius, PaintStyle style) {
        paint(
                new RoundRectangle2D.Double(box.minX(), box.minY(), box.width(), box.height(), 2 * radius, 2 * radius),
                style);
    }

    @Override
    public void circle(Point centre, double radius, PaintStyle style) {
        paint(new Ellipse2D.Double(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius), style);
    }

    @Override
    public void text(TextRun text, int colour) {
        paint(
                AwtText.outline(text),
                new PaintStyle(colour, text.bold() ? colour : PaintStyle.NONE, text.weight(), false));
    }

    private static Path2D path(List<Point> points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points.get(0).x(), points.get(0).y());
        points.subList(1, points.size()).forEach(point -> path.lineTo(point.x(), point.y()));
        return path;
    }
}
