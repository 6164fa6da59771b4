package org.mimcanvas.app.drawing.layout;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.geometry.Direction;

/** A quick likeness of the real router: the best straight, L, Z or U course for a wire, given what the raster holds. */
final class LatticeRouter {
    private static final int PER_CELL = 9;
    private static final int BEND = 48;
    private static final int UNROUTABLE = 600;

    /** A wire's course as x, y, x, y and so on, and the part of its cost that does not depend on its neighbours. */
    record Run(int[] path, int cost) {}

    private final Skeleton skeleton;
    private final BlockPlacement at;
    private final Run[] runs;
    private final OccupancyGrid raster;
    private final StubSeats seats;
    private final Exits starts = new Exits();
    private final Exits ends = new Exits();
    private final int[] near = new int[4];
    private final int[] far = new int[4];

    LatticeRouter(Skeleton skeleton, BlockPlacement at, Run[] runs, OccupancyGrid raster, StubSeats seats) {
        this.seats = seats;
        this.skeleton = skeleton;
        this.at = at;
        this.runs = runs;
        this.raster = raster;
    }

    /** As {@link OccupancyGrid#block}, for a wire with its ends. */
    int lay(int index, Run run, int change) {
        Skeleton.Wire wire = skeleton.wires().get(index);
        int[] path = run.path();
        int cost = run.cost() + raster.path(path, change);
        if (wire.room() > 0) {
            cost += raster.strip(path, wire.room() > 4 ? 5 : wire.room() > 2 ? 3 : 1, change);
        }
        if (wire.from() instanceof Skeleton.OnWire on) {
            cost += raster.spot(path[0], path[1], on.bullet(), change);
        }
        if (wire.to() instanceof Skeleton.OnWire on) {
            cost += raster.spot(path[path.length - 2], path[path.length - 1], on.bullet(), change);
        }
        return cost;
    }

    /**
     * About the least that the wire can cost with the blocks where they now are, found without routing it.
     *
     * @param moving which wires are about to be routed again, so that their courses say nothing
     */
    int floor(int index, boolean[] moving) {
        Skeleton.Wire wire = skeleton.wires().get(index);
        Skeleton.Anchor to = wire.to();
        if (to == null) {
            return 0;
        }
        if (!extent(wire.from(), moving, near) || !extent(to, moving, far)) {
            return PER_CELL * wire.length();
        }
        int across = Math.max(near[0] - far[2], far[0] - near[2]);
        int down = Math.max(near[1] - far[3], far[1] - near[3]);
        return PER_CELL * Math.max(wire.length(), Math.max(0, across) + Math.max(0, down))
                + (across >= 0 && down > 0 ? BEND : 0);
    }

    /** Fills in the left, top, right and bottom of what an end rests on, unless that is moving. */
    private boolean extent(Skeleton.Anchor anchor, boolean[] moving, int[] sides) {
        if (anchor instanceof Skeleton.OnBox box) {
            sides[0] = centre(box, 0) - box.halfWidth();
            sides[1] = centre(box, 1) - box.halfHeight();
            sides[2] = centre(box, 0) + box.halfWidth();
            sides[3] = centre(box, 1) + box.halfHeight();
            return true;
        }
        int host = ((Skeleton.OnWire) anchor).wire();
        if (moving[host]) {
            return false;
        }
        int[] path = runs[host].path();
        for (int i = 0; i < path.length; i++) {
            sides[i & 1] = i < 2 ? path[i] : Math.min(sides[i & 1], path[i]);
            sides[2 + (i & 1)] = i < 2 ? path[i] : Math.max(sides[2 + (i & 1)], path[i]);
        }
        return true;
    }

    /** A wire that cannot be routed for less than the bound gets some course that costs more. */
    Run route(int index, int bound) {
        Skeleton.Wire wire = skeleton.wires().get(index);
        Skeleton.Anchor to = wire.to();
        if (to == null) {
            return wire.room() > 0 ? seated(wire, seats.of(index)) : stub(index, wire);
        }
        fill(starts, wire.from(), centre(to, 0), centre(to, 1));
        fill(ends, to, starts.xs[starts.size / 2], starts.ys[starts.size / 2]);
        raster.work += (long) starts.size * ends.size / 2;
        Run best = null;
        int least = bound;
        // Courses with fewer bends go first, so that the bound rules out most of the rest unseen.
        for (int bends = 0; bends <= 2 && BEND * bends + PER_CELL * wire.length() < least; bends++) {
            for (int a = 0; a < starts.size; a++) {
                for (int b = 0; b < ends.size; b++) {
                    if (((ends.headings[b] ^ starts.headings[a] ^ bends) & 1) != 0) {
                        continue;
                    }
                    int distance = Math.abs(starts.xs[a] - ends.xs[b]) + Math.abs(starts.ys[a] - ends.ys[b]);
                    int floor = starts.costs[a] + ends.costs[b] + BEND * bends;
                    int[] path =
                            floor + PER_CELL * Math.max(distance, wire.length()) < least ? course(a, b, bends) : null;
                    if (path != null) {
                        Run run = new Run(path, floor + shapeCost(wire, path));
                        int cost = run.cost() < least ? lay(index, run, 0) : least;
                        if (cost < least) {
                            least = cost;
                            best = run;
                        }
                    }
                }
            }
        }
        if (best != null) {
            return best;
        }
        int[] corner = {starts.xs[0], starts.ys[0], ends.xs[0], starts.ys[0], ends.xs[0], ends.ys[0]};
        return new Run(corner, UNROUTABLE + shapeCost(wire, corner));
    }

    /** Null if the two exits cannot be joined with just so many bends. */
    private int @Nullable [] course(int a, int b, int bends) {
        int heading = starts.headings[a];
        int turn = (ends.headings[b] - heading) & 3;

        int x = starts.xs[a];
        int y = starts.ys[a];
        int endX = ends.xs[b];
        int endY = ends.ys[b];
        int dx = Exits.DX[heading];
        int dy = Exits.DY[heading];
        int ahead = dx * (endX - x) + dy * (endY - y);
        int aside = dx * (endY - y) - dy * (endX - x);
        if (bends == 0) {
            return turn == 2 && aside == 0 && ahead > 0 ? new int[] {x, y, endX, endY} : null;
        }
        if (bends == 1) {
            boolean fits = ahead >= starts.run && (turn == 1 ? -aside : aside) >= ends.run;
            return fits ? new int[] {x, y, x + dx * ahead, y + dy * ahead, endX, endY} : null;
        }
        if (aside == 0 || (turn == 2 && ahead < starts.run + ends.run)) {
            return null;
        }
        int out = turn == 2 ? (ahead + starts.run - ends.run) / 2 : Math.max(starts.run, ahead + ends.run);
        int back = out - ahead;
        return new int[] {x, y, x + dx * out, y + dy * out, endX + dx * back, endY + dy * back, endX, endY};
    }

    private static int shapeCost(Skeleton.Wire wire, int[] path) {
        int length = 0;
        for (int i = 2; i < path.length; i++) {
            length += Math.abs(path[i] - path[i - 2]);
        }
        boolean across = path[1] == path[3];
        int needed = wire.length();
        int ideal = needed + (across && wire.slots() > 0 && wire.from() instanceof Skeleton.OnBox ? 2 : 0);
        boolean backward = path[path.length - 2] + path[path.length - 1] < path[0] + path[1];
        return PER_CELL * Math.max(length, ideal)
                + 8 * Math.max(0, ideal - length)
                + (35 + 15 * wire.slots()) * Math.max(0, needed - length)
                + (across == wire.upright() ? 6 : 0)
                + (backward && !wire.upright() ? 6 : 0);
    }

    private Run seated(Skeleton.Wire wire, StubSeats.Seat seat) {
        Skeleton.OnBox box = (Skeleton.OnBox) wire.from();
        Direction out = seat.out();
        int x = centre(box, 0) + seat.offset() + out.dx * box.halfWidth();
        int y = centre(box, 1) + out.dy * box.halfHeight();
        return new Run(
                new int[] {x, y, x + out.dx * wire.length(), y + out.dy * wire.length()},
                out.isHorizontal() ? 20 : out == Direction.SOUTH ? 5 : 0);
    }

    private Run stub(int index, Skeleton.Wire wire) {
        fill(starts, wire.from(), centre(wire.from(), 0), centre(wire.from(), 1));
        int length = wire.length();
        Run best = null;
        int least = Integer.MAX_VALUE;
        for (int a = 0; a < starts.size; a++) {
            int heading = starts.headings[a];
            int x = starts.xs[a];
            int y = starts.ys[a];
            int dx = Exits.DX[heading];
            int dy = Exits.DY[heading];
            int rank = wire.upright() ? (heading == 3 ? 0 : heading == 1 ? 1 : 2 + heading / 2) : heading;
            Run run = new Run(new int[] {x, y, x + dx * length, y + dy * length}, starts.costs[a] + 9 * rank);
            int cost = lay(index, run, 0);
            for (int block : wire.pulls()) {
                int ahead = dx * (at.xs()[block] - x) + dy * (at.ys()[block] - y);
                int aside = Math.abs(dx * (at.ys()[block] - y) - dy * (at.xs()[block] - x));
                int miss = Math.max(0, Math.max(2 - ahead, ahead - (length - 2)));
                cost += 7 * (aside + miss) + (miss == 0 ? 0 : aside < 2 ? 50 : 25);
            }
            if (cost < least) {
                least = cost;
                best = run;
            }
        }
        return Objects.requireNonNull(best);
    }

    private void fill(Exits exits, Skeleton.Anchor anchor, int towardX, int towardY) {
        if (anchor instanceof Skeleton.OnBox box) {
            exits.onBox(box, centre(box, 0), centre(box, 1), towardX);
        } else {
            exits.onWire(runs[((Skeleton.OnWire) anchor).wire()].path(), towardX, towardY);
        }
    }

    /** The axis is 0 for x and 1 for y. */
    private int centre(Skeleton.Anchor anchor, int axis) {
        if (anchor instanceof Skeleton.OnBox box) {
            return axis == 0 ? at.xs()[box.block()] + box.dx() : at.ys()[box.block()] + box.dy();
        }
        int[] path = runs[((Skeleton.OnWire) anchor).wire()].path();
        return (path[axis] + path[path.length - 2 + axis]) >> 1;
    }
}
