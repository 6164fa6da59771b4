package org.mimcanvas.app.drawing.paint;

import java.util.List;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.diagram.Point;

/**
 * A surface to paint on: the screen, SVG, PDF or PNG. Units are pixels at 100 %, with y downward. Strokes have butt ends
 * and mitred corners, with a mitre limit of {@link #MITRE_LIMIT}.
 */
public interface Painter {
    double MITRE_LIMIT = 4;

    /** An open line, which is never filled. */
    void polyline(List<Point> points, PaintStyle style);

    void polygon(List<Point> points, PaintStyle style);

    /** The radius is that of the corners. */
    void box(Rect box, double radius, PaintStyle style);

    void circle(Point centre, double radius, PaintStyle style);

    void text(TextRun text, int colour);
}
