package org.mimcanvas.app.drawing.layout;

/**
 * Counts what occupies each cell, so that the cost of putting something there does not depend on how much else the map
 * has. Its edges wrap round, which spares every check of bounds; it is made large enough that nothing meets that way.
 */
final class OccupancyGrid {
    private static final int OVERLAP = 70;
    private static final int CROSSING = 125;
    private static final int THROUGH_BOX = 160;
    private static final int CROWDED_BOX = 110;
    private static final int SHARED_SPOT = 90;

    private static final int MAX_SIDE = 2048;

    /** The layers of a cell: edges to its east and south, lines through it, boxes and their margins, line ends, stubs. */
    private static final int EAST = 0;

    private static final int SOUTH = 1;
    private static final int ACROSS = 2;
    private static final int DOWN = 3;
    private static final int BODY = 4;
    private static final int MARGIN = 5;
    private static final int BULLET = 6;
    private static final int HEAD = 7;
    private static final int STRIP = 8;
    private static final int LAYERS = 9;

    private final int side;
    private final short[] counts;

    /** How many cells have been looked at: a measure of time that is the same on every machine. */
    long work;

    /** Of each cell that a stub's strip shares with a box or another strip. */
    int stripCost;

    OccupancyGrid(int extent) {
        side = Math.min(MAX_SIDE, Integer.highestOneBit(Math.min(MAX_SIDE, extent) + 24) * 2);
        counts = new short[side * side * LAYERS];
    }

    private int cell(int x, int y) {
        return ((y & (side - 1)) * side + (x & (side - 1))) * LAYERS;
    }

    /** Adds the block (1), removes it (-1) or only asks (0), and returns its cost against everything else. */
    int block(Skeleton.Block block, int x, int y, int change) {
        int cost = 0;
        for (int row = y - block.halfHeight(); row <= y + block.halfHeight() + 2; row++) {
            for (int column = x - block.halfWidth(); column <= x + block.halfWidth() + 1; column++) {
                int cell = cell(column, row);
                cost += CROWDED_BOX * others(cell + MARGIN, change) + stripCost * counts[cell + STRIP];
                if (row <= y + block.halfHeight() && column <= x + block.halfWidth()) {
                    counts[cell + BODY] += (short) change;
                    cost += THROUGH_BOX * (counts[cell + ACROSS] + counts[cell + DOWN]);
                }
                work++;
            }
        }
        return cost;
    }

    /** Whether the block would keep its distance from every other. */
    boolean hasRoom(Skeleton.Block block, int x, int y) {
        for (int row = y - block.halfHeight(); row <= y + block.halfHeight() + 2; row++) {
            for (int column = x - block.halfWidth(); column <= x + block.halfWidth() + 1; column++) {
                if (counts[cell(column, row) + MARGIN] > 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /** As {@link #block}, for the strip that a seated stub keeps clear of boxes and other stubs, and the label at its tip. */
    int strip(int[] stub, int width, int change) {
        int dx = Integer.signum(stub[2] - stub[0]);
        int dy = Integer.signum(stub[3] - stub[1]);
        int length = Math.abs(stub[2] - stub[0]) + Math.abs(stub[3] - stub[1]);
        int cost = 0;
        // Its first cells lie in its own box's margin.
        for (int step = 3; step <= length + (dx != 0 ? width : 1); step++) {
            for (int aside = 0; aside < 2; aside++) {
                int cell = cell(stub[0] + dx * step + aside * dy * dy, stub[1] + dy * step + aside * dx * dx);
                cost += stripCost * (others(cell + STRIP, change) + counts[cell + MARGIN]);
            }
        }
        for (int along = 0; along < width; along++) {
            int cell = cell(stub[2] + (dx != 0 ? dx * along : along - width / 2), stub[3]);
            counts[cell + BODY] += (short) change;
            cost += THROUGH_BOX * (counts[cell + ACROSS] + counts[cell + DOWN]);
            if (dx == 0 && (along < width / 2 || along > width / 2 + 1)) {
                int beside = cell(stub[2] + along - width / 2, stub[3] - dy);
                cost += stripCost * (others(beside + STRIP, change) + counts[beside + MARGIN]);
            }
        }
        work += 2L * length;
        return cost;
    }

    /** As {@link #block}, for a path given as x, y, x, y and so on. */
    int path(int[] path, int change) {
        int cost = 0;
        for (int i = 0; i + 3 < path.length; i += 2) {
            int dx = Integer.signum(path[i + 2] - path[i]);
            int dy = Integer.signum(path[i + 3] - path[i + 1]);
            int length = Math.abs(path[i + 2] - path[i]) + Math.abs(path[i + 3] - path[i + 1]);
            for (int step = 1; step <= length; step++) {
                int x = path[i] + dx * step;
                int y = path[i + 1] + dy * step;
                cost += OVERLAP
                        * others(cell(x - Math.max(0, dx), y - Math.max(0, dy)) + (dx != 0 ? EAST : SOUTH), change);
                if (step < length || i + 4 < path.length) {
                    int cell = cell(x, y);
                    cost += CROSSING * counts[cell + (dx != 0 ? DOWN : ACROSS)] + THROUGH_BOX * counts[cell + BODY];
                    counts[cell + (dx != 0 ? ACROSS : DOWN)] += (short) change;
                }
            }
            work += length;
        }
        return cost;
    }

    /** As {@link #block}, for an end on a line. Two ends can share a bullet, but nothing else. */
    int spot(int x, int y, boolean bullet, int change) {
        int cell = cell(x, y);
        int alike = others(cell + (bullet ? BULLET : HEAD), change);
        return SHARED_SPOT * (bullet ? counts[cell + HEAD] : alike + counts[cell + BULLET]);
    }

    /** Applies the change, and returns the count without the thing that is being added or removed. */
    private int others(int index, int change) {
        int before = counts[index];
        counts[index] = (short) (before + change);
        return change < 0 ? before + change : before;
    }
}
