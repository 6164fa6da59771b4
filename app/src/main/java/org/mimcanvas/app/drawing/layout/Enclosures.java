package org.mimcanvas.app.drawing.layout;

import java.util.List;
import org.mimcanvas.app.drawing.geometry.Rect;

/**
 * The compartments of a map as the layout sees them. Each is as large as what it holds, and nothing else may lie in it.
 * Lengths are in pixels.
 *
 * @param all each before the one that it lies in
 * @param homes for each block, the innermost that holds it, or {@link #OUTSIDE}
 */
public record Enclosures(List<Enclosure> all, List<Integer> homes) {
    public static final Enclosures NONE = new Enclosures(List.of(), List.of());
    public static final int OUTSIDE = -1;

    /** What is kept free around the boxes in a compartment, for their modifications and lines. */
    public static final double ROOM = 60;

    /**
     * One compartment. Its parent is the one that it lies in, or {@link #OUTSIDE}.
     *
     * @param swell how much larger than a rectangle its outline has to be to hold that rectangle
     * @param title the room that its text needs, as it would lie around a content of no size at the origin
     */
    public record Enclosure(int parent, double swell, Rect title) {
        /** The bounds of the outline, with a margin around the content. */
        public Rect around(Rect content, double margin) {
            Rect inner = content.grown(margin);
            Rect titled =
                    new Rect(inner.minX(), inner.minY() + title.minY(), inner.maxX(), inner.maxY() + title.maxY());
            return Rect.around(
                    titled.centre(), Math.max(swell * titled.width(), title.width()), swell * titled.height());
        }
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    int home(int block) {
        return isEmpty() ? OUTSIDE : homes.get(block);
    }

    /** The widths and heights of them all, added up. Infinite if one reaches over something that it does not hold. */
    public double girth(List<Rect> blocks) {
        Rect[] areas = new Rect[all.size()];
        for (int block = 0; block < homes.size(); block++) {
            include(areas, homes.get(block), blocks.get(block));
        }
        double girth = 0;
        for (int i = 0; i < areas.length; i++) {
            int parent = all.get(i).parent();
            areas[i] = all.get(i).around(areas[i], ROOM);
            include(areas, parent, areas[i]);
            girth += areas[i].width() + areas[i].height();
            for (int sibling = 0; sibling < i; sibling++) {
                if (all.get(sibling).parent() == parent && areas[sibling].intersects(areas[i])) {
                    return Double.POSITIVE_INFINITY;
                }
            }
            for (int block = 0; block < homes.size(); block++) {
                if (homes.get(block) == parent && blocks.get(block).intersects(areas[i])) {
                    return Double.POSITIVE_INFINITY;
                }
            }
        }
        return girth;
    }

    private static void include(Rect[] areas, int home, Rect part) {
        if (home != OUTSIDE) {
            areas[home] = areas[home] == null ? part : areas[home].union(part);
        }
    }
}
