package org.mimcanvas.model.diagram;

import java.util.ArrayList;
import java.util.List;

/** The course of a curved line. It is the one that PathVisio draws, so that places on it agree in both tools. */
public final class CurvedRoute {
    private static final int STEPS = 16;

    private CurvedRoute() {}

    /**
     * Points along a curve that rounds off each corner, and passes through both ends and the middle of each inner segment.
     *
     * @param corners the two ends, with the bends between them
     */
    public static List<Point> through(List<Point> corners) {
        if (corners.size() < 3) {
            return corners;
        }
        List<Point> curve = new ArrayList<>(List.of(corners.get(0)));
        for (int i = 1; i < corners.size() - 1; i++) {
            Point from = curve.get(curve.size() - 1);
            Point corner = corners.get(i);
            Point next = corners.get(i + 1);
            boolean last = i == corners.size() - 2;
            Point to = last ? next : new Point((corner.x() + next.x()) / 2, (corner.y() + next.y()) / 2);
            for (int step = 1; step < STEPS; step++) {
                // A cubic whose control points are the corner and the end that is nearer to the line's own.
                double t = (double) step / STEPS;
                double s = 1 - t;
                double pull = 3 * s * t * (last ? s : t);
                double reach = t * t * (last ? 3 * s + t : t);
                curve.add(from.plus(
                        pull * (corner.x() - from.x()) + reach * (to.x() - from.x()),
                        pull * (corner.y() - from.y()) + reach * (to.y() - from.y())));
            }
            curve.add(to);
        }
        return curve;
    }
}
