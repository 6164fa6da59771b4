package org.mimcanvas.app.drawing.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Plain chains and stars, which have a regular arrangement that annealing would only come close to. */
public final class RegularLayout {
    /** The gaps between boxes, in cells, which leave room for two heads and a bullet. */
    private static final int ACROSS = 6;

    private static final int DOWN = 5;

    private final Skeleton skeleton;
    private final int[][] neighbours;
    private final int halfWidth;
    private final int halfHeight;
    private final BlockPlacement at;

    private RegularLayout(Skeleton skeleton, int hub) {
        this.skeleton = skeleton;
        neighbours = skeleton.neighbours();
        List<Skeleton.Block> others = new ArrayList<>(skeleton.blocks());
        if (hub >= 0) {
            others.remove(hub);
        }
        halfWidth = others.stream().mapToInt(Skeleton.Block::halfWidth).max().orElse(0);
        halfHeight = others.stream().mapToInt(Skeleton.Block::halfHeight).max().orElse(0);
        at = new BlockPlacement(new int[neighbours.length], new int[neighbours.length]);
    }

    /** Null for any other shape. The skeleton is taken to be connected if all its blocks are free. */
    public static @Nullable BlockPlacement of(Skeleton skeleton) {
        int count = skeleton.blocks().size();
        long joints =
                skeleton.wires().stream().filter(wire -> wire.to() != null).count();
        if (skeleton.freeBlocks().length < count
                || joints != count - 1
                || !isPlain(skeleton)
                || !skeleton.enclosures().isEmpty()) {
            return null;
        }
        int[][] neighbours = skeleton.neighbours();
        if (Arrays.stream(neighbours).allMatch(near -> near.length == 1 || near.length == 2)) {
            return new RegularLayout(skeleton, -1).chain();
        }
        for (int hub = 0; hub < count && joints == skeleton.wires().size(); hub++) {
            if (neighbours[hub].length == count - 1) {
                return new RegularLayout(skeleton, hub).star(hub);
            }
        }
        return null;
    }

    /** Whether every wire is plain, and every block that it ends on is a single box. */
    private static boolean isPlain(Skeleton skeleton) {
        return skeleton.wires().stream()
                .allMatch(wire -> wire.isPlain()
                        && wire.anchors().stream()
                                .allMatch(anchor ->
                                        anchor instanceof Skeleton.OnBox box && box.dx() == 0 && box.dy() == 0));
    }

    /** In rows that run to and fro. */
    private BlockPlacement chain() {
        int count = neighbours.length;
        int first = IntStream.range(0, count)
                .filter(i -> neighbours[i].length == 1)
                .findFirst()
                .orElse(0);
        int[] distances = FirstPlacements.distances(neighbours, first);
        int columns = (int) Math.max(5, Math.round(Math.sqrt(count)));
        // Stubs stand between the rows.
        int down = DOWN + 2 * halfHeight + (skeleton.wires().size() >= count ? 3 : 0);
        for (int block = 0; block < count; block++) {
            int row = (distances[block] - 1) / columns;
            int column = (distances[block] - 1) % columns;
            at.xs()[block] = (ACROSS + 2 * halfWidth) * (row % 2 == 0 ? column : columns - 1 - column);
            at.ys()[block] = down * row;
        }
        return at;
    }

    /** A leaf at each end of the hub, and the rest above and below it, in two ranks where one would be too tight. */
    private @Nullable BlockPlacement star(int hub) {
        int[] leaves =
                IntStream.range(0, neighbours.length).filter(i -> i != hub).toArray();
        Skeleton.Block centre = skeleton.blocks().get(hub);
        int above = (leaves.length - 2) / 2;
        int below = leaves.length - 2 - above;
        int pitch = below < 2 ? 0 : 2 * centre.halfWidth() / (below - 1) / 2 * 2;
        int ranks = below < 2 || pitch >= 2 * halfWidth + 2 ? 1 : 2;
        if (ranks == 2 && pitch < halfWidth + 1) {
            return null;
        }
        at.xs()[leaves[0]] = -(centre.halfWidth() + halfWidth + ACROSS);
        at.xs()[leaves[above + 1]] = centre.halfWidth() + halfWidth + ACROSS;
        for (int i = 0; i < above + below; i++) {
            boolean top = i < above;
            int place = top ? i : i - above;
            int leaf = leaves[top ? i + 1 : i + 2];
            at.xs()[leaf] = pitch * (2 * place - ((top ? above : below) - 1)) / 2;
            at.ys()[leaf] = (top ? -1 : 1)
                    * (centre.halfHeight() + halfHeight + DOWN - 1 + place % ranks * (3 + 2 * halfHeight));
        }
        return at;
    }
}
