package org.mimcanvas.app.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.mimcanvas.app.drawing.paint.PaintStyle;
import org.mimcanvas.app.drawing.paint.Painter;
import org.mimcanvas.model.diagram.Point;

/** The dashes of a curve, and the marker of the measurements that go with it. */
public enum CurveStyle {
    SOLID,
    DASHED,
    DOTTED,
    DASH_DOTTED;

    private static final double MARKER = 3.4;

    static CurveStyle at(int index) {
        return values()[index % values().length];
    }

    void paint(Painter painter, List<Point> points, int colour, double width) {
        PaintStyle stroke = PaintStyle.stroked(colour, width);
        switch (this) {
            case SOLID -> painter.polyline(points, stroke);
            case DASHED -> paintDashes(painter, points, stroke, 7, 4);
            case DOTTED -> paintDashes(painter, points, stroke, 2, 3);
            case DASH_DOTTED -> paintDashes(painter, points, stroke, 10, 3, 2, 3);
        }
    }

    /** The lengths are of a dash and of a gap in turn. */
    private static void paintDashes(Painter painter, List<Point> points, PaintStyle stroke, double... lengths) {
        int turn = 0;
        double left = lengths[0];
        Point at = points.get(0);
        List<Point> dash = new ArrayList<>(List.of(at));
        for (Point next : points) {
            double length = Math.hypot(next.x() - at.x(), next.y() - at.y());
            while (length > left) {
                at = at.plus((next.x() - at.x()) * left / length, (next.y() - at.y()) * left / length);
                length -= left;
                dash.add(at);
                if (turn++ % 2 == 0) {
                    painter.polyline(dash, stroke);
                }
                dash = new ArrayList<>(List.of(at));
                left = lengths[turn % lengths.length];
            }
            left -= length;
            at = next;
            dash.add(at);
        }
        if (turn % 2 == 0) {
            painter.polyline(dash, stroke);
        }
    }

    void paintMarker(Painter painter, Point centre, PaintStyle style) {
        if (this == SOLID) {
            painter.circle(centre, MARKER, style);
            return;
        }
        int corners = this == DOTTED ? 3 : 4;
        double first = this == DASHED ? Math.PI / 4 : 0;
        painter.polygon(
                IntStream.range(0, corners)
                        .mapToDouble(corner -> first + 2 * Math.PI * corner / corners)
                        .mapToObj(angle -> centre.plus(1.3 * MARKER * Math.sin(angle), -1.3 * MARKER * Math.cos(angle)))
                        .toList(),
                style);
    }
}
