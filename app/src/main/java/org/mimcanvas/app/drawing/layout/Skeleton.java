package org.mimcanvas.app.drawing.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.diagram.Point;

/**
 * A map as the layout sees it. Lengths are in cells of {@link #CELL} pixels.
 *
 * @param wires each after those that it is attached to
 */
public record Skeleton(List<Block> blocks, List<Wire> wires, Enclosures enclosures) {
    public static final int CELL = 20;

    /** Boxes that move as one. A block that is not free stays at (x, y). */
    public record Block(int halfWidth, int halfHeight, boolean free, int x, int y) {}

    public sealed interface Anchor {}

    /** A box at an offset from its block's centre. Lines can leave its top and bottom within {@code halfSpan}. */
    public record OnBox(int block, int dx, int dy, int halfWidth, int halfHeight, int halfSpan) implements Anchor {}

    public record OnWire(int wire, boolean bullet) implements Anchor {}

    /**
     * A line.
     *
     * @param to null for a stub
     * @param slots how many bullets and attachments it needs room for
     * @param pulls the blocks that lines attached to a stub come from
     * @param upright whether it would rather be vertical than horizontal
     * @param room for a stub whose place on its box the layout chooses, how wide a strip it needs; otherwise 0
     */
    public record Wire(Anchor from, @Nullable Anchor to, int slots, List<Integer> pulls, boolean upright, int room) {
        /** The least that leaves room for its heads and slots. */
        int length() {
            return 3 + slots * 3 / 2;
        }

        /** Whether it is attached to boxes alone, and has at most its own bullet on it. */
        boolean isPlain() {
            return from instanceof OnBox && !(to instanceof OnWire) && slots <= 1 && room == 0;
        }

        List<Anchor> anchors() {
            return to == null ? List.of(from) : List.of(from, to);
        }
    }

    /** The stubs whose places the layout chooses. */
    public int[] seatedStubs() {
        return IntStream.range(0, wires.size())
                .filter(i -> wires.get(i).room() > 0)
                .toArray();
    }

    /** The wire and those that hang on it, in order. */
    int[] withDependants(int first) {
        BitSet found = new BitSet();
        found.set(first);
        for (int i = first + 1; i < wires.size(); i++) {
            for (Anchor anchor : wires.get(i).anchors()) {
                if (anchor instanceof OnWire host && found.get(host.wire())) {
                    found.set(i);
                }
            }
        }
        return found.stream().toArray();
    }

    /** In pixels, and never less than the boxes in each block take. */
    List<Rect> bounds(BlockPlacement at) {
        List<Rect> bounds = new ArrayList<>(blocks.size());
        for (int i = 0; i < blocks.size(); i++) {
            bounds.add(Rect.around(
                    new Point(CELL * at.xs()[i], CELL * at.ys()[i]),
                    2.0 * CELL * (blocks.get(i).halfWidth() + 1),
                    2.0 * CELL * (blocks.get(i).halfHeight() + 1)));
        }
        return bounds;
    }

    /** As in {@link Enclosures#girth}. */
    public double girth(BlockPlacement at) {
        return enclosures.isEmpty() ? 0 : enclosures.girth(bounds(at));
    }

    int[] freeBlocks() {
        return IntStream.range(0, blocks.size())
                .filter(i -> blocks.get(i).free())
                .toArray();
    }

    /** For each block, those that a wire ties it to, directly or by way of the wires that it ends on. */
    int[][] neighbours() {
        List<Set<Integer>> neighbours = new ArrayList<>();
        blocks.forEach(block -> neighbours.add(new LinkedHashSet<>()));
        List<List<Integer>> ends = new ArrayList<>();
        for (Wire wire : wires) {
            List<Integer> from = blocksOf(wire.from(), ends);
            List<Integer> to = wire.to() == null ? List.of() : blocksOf(wire.to(), ends);
            for (int a : from) {
                for (int b : to) {
                    if (a != b) {
                        neighbours.get(a).add(b);
                        neighbours.get(b).add(a);
                    }
                }
            }
            ends.add(to.isEmpty() ? from : List.of(from.get(from.size() - 1), to.get(to.size() - 1)));
        }
        return arrays(neighbours);
    }

    private static List<Integer> blocksOf(Anchor anchor, List<List<Integer>> ends) {
        return anchor instanceof OnBox box ? List.of(box.block()) : ends.get(((OnWire) anchor).wire());
    }

    /** For each block, the wires that change when it moves, in order. Very distant causes are left out. */
    int[][] followers() {
        List<Set<Integer>> followers = new ArrayList<>();
        blocks.forEach(block -> followers.add(new LinkedHashSet<>()));
        List<List<Integer>> causes = new ArrayList<>();
        for (Wire wire : wires) {
            Set<Integer> own = new LinkedHashSet<>();
            for (Anchor anchor : wire.anchors()) {
                own.addAll(anchor instanceof OnBox box ? List.of(box.block()) : causes.get(((OnWire) anchor).wire()));
            }
            own.addAll(wire.pulls());
            List<Integer> nearest = own.stream().limit(32).toList();
            nearest.forEach(block -> followers.get(block).add(causes.size()));
            causes.add(nearest);
        }
        return arrays(followers);
    }

    private static int[][] arrays(List<Set<Integer>> sets) {
        return sets.stream()
                .map(set -> set.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }
}
