package org.mimcanvas.app.drawing.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Blocks that hang on the same box and on nothing else can swap places freely, so they are put in reading order. */
public final class TwinOrdering {
    private record Likeness(Skeleton.Anchor hub, Skeleton.Block shape, int slots, int home) {}

    private TwinOrdering() {}

    public static BlockPlacement inOrder(Skeleton skeleton, BlockPlacement at) {
        int[][] followers = skeleton.followers();
        Map<Likeness, List<Integer>> groups = new HashMap<>();
        for (int block : skeleton.freeBlocks()) {
            Skeleton.Wire wire = followers[block].length == 1 ? skeleton.wires().get(followers[block][0]) : null;
            if (wire != null && wire.from() instanceof Skeleton.OnBox from && wire.to() instanceof Skeleton.OnBox to) {
                Likeness likeness = new Likeness(
                        from.block() == block ? to : from,
                        skeleton.blocks().get(block),
                        wire.slots(),
                        skeleton.enclosures().home(block));
                groups.computeIfAbsent(likeness, key -> new ArrayList<>()).add(block);
            }
        }
        BlockPlacement ordered = at.copy();
        groups.forEach((likeness, twins) -> {
            int hubY = at.ys()[((Skeleton.OnBox) likeness.hub()).block()];
            List<Integer> places = new ArrayList<>(twins);
            places.sort(Comparator.comparing((Integer i) -> at.ys()[i] > hubY)
                    .thenComparingInt(i -> at.xs()[i])
                    .thenComparingInt(i -> at.ys()[i]));
            for (int i = 0; i < twins.size(); i++) {
                ordered.xs()[twins.get(i)] = at.xs()[places.get(i)];
                ordered.ys()[twins.get(i)] = at.ys()[places.get(i)];
            }
        });
        return ordered;
    }
}
