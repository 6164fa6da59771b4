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
 * @param curved whether the corners are rounded off into one curve. Fractions are then of the curve.
 */
public record Route(
        @Nullable Pin start,
        @Nullable Pin end,
        List<Point> bends,
        @Nullable Double bullet,
        @Nullable Double mark,
        boolean straight,
        List<Route> forks,
        boolean curved) {
    public static final Route AUTOMATIC = new Route(null, null, List.of(), null, null, false, List.of());

    public Route {
        bends = List.copyOf(bends);
        forks = List.copyOf(forks);
    }

    public Route(
            @Nullable Pin start,
            @Nullable Pin end,
            List<Point> bends,
            @Nullable Double bullet,
            @Nullable Double mark,
            boolean straight,
            List<Route> forks) {
        this(start, end, bends, bullet, mark, straight, forks, false);
    }

    public @Nullable Pin pin(End which) {
        return which == End.FROM ? start : end;
    }

    public Route withPin(End which, @Nullable Pin pin) {
        return which == End.FROM ? withStart(pin) : withEnd(pin);
    }

    public Route withStart(@Nullable Pin start) {
        return new Route(start, end, bends, bullet, mark, straight, forks, curved);
    }

    public Route withEnd(@Nullable Pin end) {
        return new Route(start, end, bends, bullet, mark, straight, forks, curved);
    }

    public Route withBends(List<Point> bends) {
        return new Route(start, end, bends, bullet, mark, straight, forks, curved);
    }

    public Route withBullet(@Nullable Double bullet) {
        return new Route(start, end, bends, bullet, mark, straight, forks, curved);
    }

    public Route withMark(@Nullable Double mark) {
        return new Route(start, end, bends, bullet, mark, straight, forks, curved);
    }

    public Route withStraight(boolean straight) {
        return new Route(start, end, bends, bullet, mark, straight, forks, curved);
    }

    public Route withForks(List<Route> forks) {
        return new Route(start, end, bends, bullet, mark, straight, forks, curved);
    }

    public Route withCurved(boolean curved) {
        return new Route(start, end, bends, bullet, mark, straight, forks, curved);
    }
}
