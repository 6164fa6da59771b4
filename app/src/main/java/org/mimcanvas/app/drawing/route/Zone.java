package org.mimcanvas.app.drawing.route;

import java.util.List;
import org.mimcanvas.app.drawing.geometry.Polyline;
import org.mimcanvas.app.drawing.geometry.Rect;

/**
 * An area that costs extra to run through, for each pixel travelled. Boxes, crossings, crowding and heads are all zones.
 * Costs are in pixels of plain line, and whole, so that a sum does not depend on the order of its terms.
 */
public record Zone(double minX, double minY, double maxX, double maxY, double horizontal, double vertical) {
    /** No zone reaches further than this from the thing that it stands for. */
    public static final double REACH = 28;

    static final int BEND = 36;
    static final int CROSSING = 100;
    static final double SOLID = 100;

    /** Through a box or a label. In a dense map the way round may cross dozens of lines, and is still the better. */
    static final double WALL = 600;

    private static final double OVERLAP = 45;

    private static Zone of(Rect area, double horizontal, double vertical) {
        return new Zone(area.minX(), area.minY(), area.maxX(), area.maxY(), horizontal, vertical);
    }

    /** A box is costly to run beside. A line that leaves it at right angles is excused the first few pixels. */
    public static void ofBox(Rect box, List<Zone> zones) {
        zones.add(of(box.grown(1), WALL, WALL));
        zones.add(of(box.grown(RouteEnd.Sides.OWN_BOX), 9, 9));
        zones.add(of(box.grown(RouteEnd.Sides.OWN_BOX, 17), 1.2, 0));
        zones.add(of(box.grown(17, RouteEnd.Sides.OWN_BOX), 0, 1.2));
        zones.add(of(box.grown(0, 27), 0.4, 0));
        zones.add(of(box.grown(27, 0), 0, 0.4));
    }

    /** A line may cross into a frame to reach what is inside, but does not cut through it on the way elsewhere. */
    public static void ofFrame(Rect frame, List<Zone> zones) {
        zones.add(of(frame.grown(0, 7), 4, 0));
        zones.add(of(frame.grown(7, 0), 0, 4));
    }

    /** A label or a sink, which needs less room around it than a box. */
    public static void ofGlyph(Rect glyph, List<Zone> zones) {
        zones.add(of(glyph, WALL, WALL));
        zones.add(of(glyph.grown(4, 9), 4, 0));
        zones.add(of(glyph.grown(9, 4), 0, 4));
    }

    /** A few small letters on or beside a line. */
    public static void ofLabel(Rect label, List<Zone> zones) {
        zones.add(of(label.grown(3), SOLID / 4, SOLID / 4));
    }

    /** A busy path is one that other lines attach to, so they need room beside it. */
    public static void ofPath(Polyline path, boolean busy, List<Zone> zones) {
        for (int i = 0; i < path.segments(); i++) {
            Rect run = path.bounds(i);

            if (run.height() < 1) {
                zones.add(of(run.grown(6, 7), OVERLAP, 0));
                zones.add(of(run.grown(0, 16), 1, 0));
                zones.add(of(run.grown(5, 1), 0, CROSSING / 2.0));
            } else if (run.width() < 1) {
                zones.add(of(run.grown(7, 6), 0, OVERLAP));
                zones.add(of(run.grown(16, 0), 0, 1));
                zones.add(of(run.grown(1, 5), CROSSING / 2.0, 0));
            }
            if (busy && Math.min(run.width(), run.height()) < 1) {
                zones.add(run.height() < 1 ? of(run.grown(0, 26), 0.6, 0) : of(run.grown(26, 0), 0, 0.6));
            }
        }
    }

    /** An end right at a bullet would be read as an end on it. */
    public static void ofBullet(Rect bullet, List<Zone> zones) {
        zones.add(ofMark(bullet));
        zones.add(of(bullet.grown(4), SOLID / 2, SOLID / 2));
    }

    /** A head or a mark, with the clearance that it needs. */
    public static Zone ofMark(Rect mark) {
        return of(mark.grown(7), 10, 10);
    }

    boolean intersects(Rect area) {
        return minX <= area.maxX() && area.minX() <= maxX && minY <= area.maxY() && area.minY() <= maxY;
    }

    /** Of running along the horizontal at y, between two x. */
    int costAcross(double y, double from, double to) {
        return y > minY && y < maxY ? cost(horizontal, Math.min(to, maxX) - Math.max(from, minX)) : 0;
    }

    int costDown(double x, double from, double to) {
        return x > minX && x < maxX ? cost(vertical, Math.min(to, maxY) - Math.max(from, minY)) : 0;
    }

    /** Capped, so that no sum overflows however large a box is. */
    private static int cost(double rate, double length) {
        return length > 0 ? (int) Math.min(100_000, rate * length + 0.5) : 0;
    }
}
