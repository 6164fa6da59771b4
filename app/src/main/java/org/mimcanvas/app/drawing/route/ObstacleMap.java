package org.mimcanvas.app.drawing.route;

import java.util.ArrayList;
import java.util.List;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.diagram.Point;

/** The zones around a line that is being routed. */
public final class ObstacleMap {
    private final List<Zone> zones = new ArrayList<>();

    /** Takes those of the zones that reach into the area. */
    public void add(List<Zone> more, Rect area) {
        for (int i = 0; i < more.size(); i++) {
            Zone zone = more.get(i);
            if (zone.intersects(area)) {
                zones.add(zone);
            }
        }
    }

    /** Those that reach into the area, for many questions about a small part. */
    ObstacleMap within(Rect area) {
        ObstacleMap part = new ObstacleMap();
        part.add(zones, area);
        return part;
    }

    List<Zone> zones() {
        return zones;
    }

    /** What a horizontal or vertical run costs beyond its length. */
    public int cost(Point a, Point b) {
        return cost(zones, a, b);
    }

    public static int cost(List<Zone> zones, Point a, Point b) {
        boolean across = Math.abs(a.x() - b.x()) >= Math.abs(a.y() - b.y());
        double from = across ? Math.min(a.x(), b.x()) : Math.min(a.y(), b.y());
        double to = across ? Math.max(a.x(), b.x()) : Math.max(a.y(), b.y());
        int cost = 0;
        for (int i = 0; i < zones.size(); i++) {
            cost += across
                    ? zones.get(i).costAcross(a.y(), from, to)
                    : zones.get(i).costDown(a.x(), from, to);
        }
        return cost;
    }

    /** What it costs to put a glyph there, judged by a cross through it. */
    public int cost(Rect glyph) {
        Point centre = glyph.centre();
        return cost(new Point(glyph.minX(), centre.y()), new Point(glyph.maxX(), centre.y()))
                + cost(new Point(centre.x(), glyph.minY()), new Point(centre.x(), glyph.maxY()));
    }
}
