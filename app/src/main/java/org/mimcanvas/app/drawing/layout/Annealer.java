package org.mimcanvas.app.drawing.layout;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.diagram.Point;

/**
 * Simulated annealing of the blocks' places, after Davidson and Harel, with the wires rerouted at every move. A layered
 * layout alone cannot line a box up with the middle of a line, which is what makes a Kohn map readable.
 */
public final class Annealer {
    private static final double HOT = 75;
    private static final double COLD = 7;

    /** The share of what a wire costs beyond its floor that a move may hope to win. The less, the sooner moves are given up. */
    private static final double HOPE = 0.33;

    private static final int OUTSIDE = 3;
    private static final int MAX_STEPS = 4096;

    /** The cost of each pixel of a compartment's width and height, which draws in what no wire holds. */
    private static final double GIRTH = 0.4;

    /** A placement and its cost, which only compares with that of another placement of the same skeleton. */
    public record Result(BlockPlacement placement, StubSeats seats, long cost) {}

    private final Skeleton skeleton;
    private final BlockPlacement at;
    private final Rect frame;
    private final int[] free;
    private final int[][] neighbours;
    private final int[][] followers;
    private final StubSeats seats;
    private final int[] stubs;
    private final Map<Integer, int[]> dependants = new HashMap<>();
    private final OccupancyGrid raster;
    private final LatticeRouter.Run[] runs;
    private final LatticeRouter wiring;
    private final SplittableRandom random;
    private final BlockGroups groups;
    /** What each wire cost when it was last laid or lifted. */
    private final int[] lastCosts;

    private final int[] floors;
    private final boolean[] moving;
    private long cost;
    private double girth;

    private Annealer(Skeleton skeleton, BlockPlacement start, long seed) {
        this.skeleton = skeleton;
        at = start.copy();
        girth = skeleton.girth(at);
        free = skeleton.freeBlocks();
        neighbours = skeleton.neighbours();
        followers = skeleton.followers();
        random = new SplittableRandom(seed);
        groups = new BlockGroups(skeleton, neighbours, followers, random);
        frame = extent(free).grown(6, 4);
        Rect all = extent(IntStream.range(0, neighbours.length).toArray());
        raster = new OccupancyGrid((int) Math.max(all.width(), all.height()));
        runs = new LatticeRouter.Run[skeleton.wires().size()];
        lastCosts = new int[runs.length];
        floors = new int[runs.length];
        moving = new boolean[runs.length];
        seats = new StubSeats(skeleton);
        stubs = skeleton.seatedStubs();
        wiring = new LatticeRouter(skeleton, at, runs, raster, seats);
        for (int block = 0; block < neighbours.length; block++) {
            cost += place(block, 1);
        }
        for (int wire = 0; wire < runs.length; wire++) {
            runs[wire] = wiring.route(wire, Integer.MAX_VALUE);
            int own = wiring.lay(wire, runs[wire], 1);
            cost += own;
            lastCosts[wire] = own;
        }
    }

    /** The effort is a number of cells to look at, so the result is the same on every machine. */
    public static Result anneal(
            Skeleton skeleton, BlockPlacement start, long effort, long seed, DoubleConsumer progress) {
        Annealer annealer = new Annealer(skeleton, start, seed);
        annealer.raster.work = 0;
        // A block with many wires changes the cost by more at each step, and so freezes sooner.
        double load = Arrays.stream(annealer.free)
                .map(block -> annealer.followers[block].length)
                .average()
                .orElse(0);
        double hot = HOT * Math.max(1, Math.min(load / 10, Math.min(6, annealer.runs.length / 40.0)));
        for (int move = 0; annealer.raster.work < effort; move++) {
            double done = (double) annealer.raster.work / effort;
            if (move % 256 == 0) {
                progress.accept(done);
                // Stubs may pass through boxes at first, or no long box could move.
                annealer.raster.stripCost = (int) (30 * Math.pow(300, done));
            }
            annealer.tryMove(hot * Math.pow(COLD / hot, done));
        }
        annealer.clearStubs();
        annealer.separate();
        return new Result(annealer.at, annealer.seats, annealer.cost);
    }

    private Rect extent(int[] blocks) {
        return Arrays.stream(blocks)
                .mapToObj(i -> Rect.around(
                        new Point(at.xs()[i], at.ys()[i]),
                        2.0 * skeleton.blocks().get(i).halfWidth(),
                        2.0 * skeleton.blocks().get(i).halfHeight()))
                .reduce(Rect::union)
                .orElseThrow();
    }

    private void tryMove(double heat) {
        int chosen = random.nextInt(free.length + stubs.length);
        if (chosen < free.length) {
            moveBlock(free[chosen], heat);
        } else {
            moveStub(stubs[chosen - free.length], heat);
        }
    }

    private void moveStub(int stub, double heat) {
        int other = random.nextInt(4) == 0 ? seats.sibling(stub, random) : stub;
        StubSeats.Seat own = seats.of(stub);
        StubSeats.Seat theirs = seats.of(other);
        StubSeats.Seat next = other == stub ? seats.another(stub, random) : theirs;
        int[] wires = BlockGroups.merged(
                dependants.computeIfAbsent(stub, skeleton::withDependants),
                dependants.computeIfAbsent(other, skeleton::withDependants));
        for (int wire : wires) {
            floors[wire] = 0;
        }
        raster.work += 30;
        reroute(
                wires,
                new int[wires.length],
                allowance(heat),
                () -> (long) seats.move(other, own) + seats.move(stub, next),
                () -> {
                    seats.move(stub, own);
                    seats.move(other, theirs);
                });
    }

    private long allowance(double heat) {
        return (long) (-heat * Math.log(1 - random.nextDouble()));
    }

    private void moveBlock(int block, double heat) {
        int[] near = neighbours[block];
        int other = near.length == 0 ? block : near[random.nextInt(near.length)];
        int kind = random.nextInt(10);
        int step = (random.nextBoolean() ? 1 : -1) * (1 + random.nextInt(random.nextBoolean() ? 2 : 6));
        boolean across = random.nextBoolean();
        if (kind < 3) {
            attempt(new int[] {block}, across ? step : 0, across ? 0 : step, false, heat);
        } else if (kind < 7) {
            // To the side of a neighbour, in line with it or with the middle of a line from it.
            int away = Integer.signum(step) * (4 + random.nextInt(7));
            int aside = kind < 5 ? 0 : random.nextInt(9) - 4;
            Skeleton.Block beside = skeleton.blocks().get(other);
            int along = across ? Integer.signum(step) * beside.halfWidth() : spread(beside.halfWidth() - 1);
            int dx = at.xs()[other] + along + (across ? away : aside) - at.xs()[block];
            int dy = at.ys()[other] + (across ? aside : away) - at.ys()[block];
            attempt(random.nextInt(4) == 0 ? groups.around(block, other) : new int[] {block}, dx, dy, false, heat);
        } else if (kind < 9) {
            attempt(groups.around(block, -1), across ? step : 0, across ? 0 : step, false, heat);
        } else {
            int[] further = neighbours[other];
            int partner = across || further.length == 0 ? other : further[random.nextInt(further.length)];
            if (partner != block && skeleton.blocks().get(partner).free()) {
                int dx = at.xs()[partner] - at.xs()[block];
                attempt(new int[] {block, partner}, dx, at.ys()[partner] - at.ys()[block], true, heat);
            }
        }
    }

    private int spread(int half) {
        return half <= 0 ? 0 : random.nextInt(2 * half + 1) - half;
    }

    /** Most moves lengthen wires by more than they could gain, and are given up unrouted. In a swap the second block moves the opposite way. */
    private void attempt(int[] blocks, int dx, int dy, boolean swap, double heat) {
        int[] wires = groups.followersOf(blocks);
        long allowed = allowance(heat);
        raster.work += 10 + 4L * wires.length;
        for (int wire : wires) {
            moving[wire] = true;
        }
        long lengthening = 0;
        long hope = 0;
        for (int wire : wires) {
            int floor = wiring.floor(wire, moving);
            lengthening -= floor;
            hope += Math.max(0, lastCosts[wire] - floor);
            floors[wire] = floor;
        }
        slide(blocks, dx, dy, swap);
        int[] ahead = new int[wires.length];
        for (int i = 0; i < wires.length; i++) {
            ahead[i] = wiring.floor(wires[i], moving);
            lengthening += ahead[i];
        }
        for (int wire : wires) {
            moving[wire] = false;
        }
        double least = lengthening - HOPE * hope;
        double next = least <= allowed ? girth() : girth;
        slide(blocks, -dx, -dy, swap);
        double left = allowed - GIRTH * (next - girth);
        if (least <= left
                && reroute(
                        wires,
                        ahead,
                        (long) left,
                        () -> shift(blocks, dx, dy, swap),
                        () -> shift(blocks, -dx, -dy, swap))) {
            girth = next;
        }
    }

    private double girth() {
        raster.work += skeleton.enclosures().isEmpty() ? 0 : neighbours.length;
        return skeleton.girth(at);
    }

    /** Keeps the move if it costs no more than is allowed, and says so. {@code ahead} holds the wires' floors after it. */
    private boolean reroute(int[] wires, int[] ahead, long allowed, LongSupplier move, Runnable undo) {
        LatticeRouter.Run[] old = new LatticeRouter.Run[wires.length];
        long change = 0;
        long expected = 0;
        for (int i = 0; i < wires.length; i++) {
            int wire = wires[i];
            old[i] = runs[wire];
            lastCosts[wire] = wiring.lay(wire, old[i], -1);
            change -= lastCosts[wire];
            ahead[i] += (int) ((1 - HOPE) * Math.max(0, lastCosts[wire] - floors[wire]));
            expected += ahead[i];
        }
        change += move.getAsLong();
        int laid = 0;
        for (; laid < wires.length && change + expected <= allowed; laid++) {
            int wire = wires[laid];
            expected -= ahead[laid];
            runs[wire] = wiring.route(wire, (int) Math.min(Integer.MAX_VALUE, allowed + 1 - change - expected));
            ahead[laid] = wiring.lay(wire, runs[wire], 1);
            change += ahead[laid];
        }
        if (laid == wires.length && change <= allowed) {
            for (int i = 0; i < wires.length; i++) {
                lastCosts[wires[i]] = ahead[i];
            }
            cost += change;
            return true;
        }
        for (int i = 0; i < wires.length; i++) {
            if (i < laid) {
                wiring.lay(wires[i], runs[wires[i]], -1);
            }
            runs[wires[i]] = old[i];
            wiring.lay(wires[i], old[i], 1);
        }
        undo.run();
        return false;
    }

    private long shift(int[] blocks, int dx, int dy, boolean swap) {
        long change = 0;
        for (int block : blocks) {
            change -= place(block, -1);
        }
        slide(blocks, dx, dy, swap);
        for (int block : blocks) {
            change += place(block, 1);
        }
        return change;
    }

    /** Without telling the grid. */
    private void slide(int[] blocks, int dx, int dy, boolean swap) {
        for (int i = 0; i < blocks.length; i++) {
            int sign = swap && i == 1 ? -1 : 1;
            at.xs()[blocks[i]] += sign * dx;
            at.ys()[blocks[i]] += sign * dy;
        }
    }

    /** Straying from the frame costs, which folds a long chain to the shape of a page. */
    private int place(int block, int change) {
        int x = at.xs()[block];
        int y = at.ys()[block];
        double strayed = Math.max(0, Math.max(frame.minX() - x, x - frame.maxX()))
                + Math.max(0, Math.max(frame.minY() - y, y - frame.maxY()));
        return raster.block(skeleton.blocks().get(block), x, y, change) + (int) (OUTSIDE * strayed);
    }

    /** A last try for each stub that still runs into something. */
    private void clearStubs() {
        for (int stub : stubs) {
            for (int tries = 0; tries < 100; tries++) {
                int own = wiring.lay(stub, runs[stub], -1);
                wiring.lay(stub, runs[stub], 1);
                if (own < raster.stripCost) {
                    break;
                }
                moveStub(stub, COLD);
            }
        }
    }

    /** Annealing makes overlaps unlikely; this rules them out, by moving a block up or down to the nearest room. */
    private void separate() {
        for (int block : free) {
            cost -= place(block, -1);
            int y = at.ys()[block];
            int step = 1;
            for (; step < MAX_STEPS && !hasRoom(block); step++) {
                at.ys()[block] = y + (step % 2 == 0 ? -step / 2 : (step + 1) / 2);
            }
            if (step == MAX_STEPS) {
                at.ys()[block] = y;
            }
            cost += place(block, 1);
        }
    }

    private boolean hasRoom(int block) {
        return raster.hasRoom(skeleton.blocks().get(block), at.xs()[block], at.ys()[block])
                && Double.isFinite(skeleton.girth(at));
    }
}
