package org.mimcanvas.app.drawing.route;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.diagram.Point;

/**
 * One end of a line, as the user left it.
 *
 * @param pinned the end as the user fixed it, which is {@code free} if they did not
 * @param free the end without its pin, for when the pin has come to face the wrong way
 * @param glyph whether the end is at a label or the like that the user has placed
 */
public record EndChoice(Approach pinned, Approach free, boolean glyph) {
    private static final double CORNER = 4;

    /** Where the user has put the end of a straight run from the point, or null if they have not said. */
    @Nullable
    Point pin(Point other) {
        RouteEnd terminal = pinned.terminal();
        return glyph || terminal instanceof RouteEnd.Fixed ? terminal.extent().nearest(other) : null;
    }

    /** Where a line must not run: inside its own box. */
    List<Zone> body() {
        List<Zone> zones = new ArrayList<>();
        if (free.terminal() instanceof RouteEnd.Sides sides) {
            Zone.ofBox(sides.extent().grown(-3), zones);
            return zones.subList(0, 1);
        }
        return zones;
    }

    /** Whether the point is on what the end rests on, and the end is free to go there. */
    boolean slidesTo(Point point) {
        if (free.terminal() instanceof RouteEnd.Along along) {
            boolean onBullet = pinned.terminal() instanceof RouteEnd.Fixed fixed
                    && fixed.point().equals(along.bullet());
            return !onBullet && along.path().distance(point) < 1e-6;
        }
        Rect box = free.terminal().extent();
        return box.grown(1e-6, -CORNER).contains(point)
                || box.grown(-CORNER, 1e-6).contains(point);
    }

    boolean covers(Point point) {
        return free.terminal() instanceof RouteEnd.Sides sides
                && sides.extent().grown(-2).contains(point);
    }
}
