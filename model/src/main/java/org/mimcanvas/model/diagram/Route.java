package org.mimcanvas.model.diagram;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The choices made about a line's course. Whatever is left out is derived when the map is drawn, and is never saved.
 *
 * @param bends the corners between the two ends, from the tail on; empty leaves the course to the router
 * @param bullet where the line's bullet lies, as a fraction of its length from the tail
 * @param mark where the in-trans mark lies, likewise
 * @param straight whether the points are joined directly, not by horizontal and vertical segments
 * @param forks the courses to the second and later distinct products, in order, each starting on this line
 */
public record Route(
        @Nullable Pin start,
        @Nullable Pin end,
        List<Point> bends,
        @Nullable Double bullet,
        @Nullable Double mark,
        boolean straight,
        List<Route> forks) {
    public static final Route AUTOMATIC = new Route(null, null, List.of(), null, null, false, List.of());

    public Route {
        bends = List.copyOf(bends);
        forks = List.copyOf(forks);
    }

    public @Nullable Pin pin(End which) {
        return which == End.FROM ? start : end;
    }

    public Route withPin(End which, @Nullable Pin pin) {
        return which == End.FROM ? withStart(pin) : withEnd(pin);
    }

    public Route withStart(@Nullable Pin start) {
        return new Route(start, end, bends, bullet, mark, straight, forks);
    }

    public Route withEnd(@Nullable Pin end) {
        return new Route(start, end, bends, bullet, mark, straight, forks);
    }

    public Route withBends(List<Point> bends) {
        return new Route(start, end, bends, bullet, mark, straight, forks);
    }

    public Route withBullet(@Nullable Double bullet) {
        return new Route(start, end, bends, bullet, mark, straight, forks);
    }

    public Route withMark(@Nullable Double mark) {
        return new Route(start, end, bends, bullet, mark, straight, forks);
    }

    public Route withStraight(boolean straight) {
        return new Route(start, end, bends, bullet, mark, straight, forks);
    }

    public Route withForks(List<Route> forks) {
        return new Route(start, end, bends, bullet, mark, straight, forks);
    }
}
