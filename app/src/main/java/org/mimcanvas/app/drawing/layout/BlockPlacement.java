package org.mimcanvas.app.drawing.layout;

import java.util.Arrays;

/** The centre of each block, in cells. */
public record BlockPlacement(int[] xs, int[] ys) {
    public BlockPlacement mirrored(boolean leftToRight, boolean topToBottom) {
        return new BlockPlacement(
                Arrays.stream(xs).map(x -> leftToRight ? -x : x).toArray(),
                Arrays.stream(ys).map(y -> topToBottom ? -y : y).toArray());
    }

    BlockPlacement copy() {
        return new BlockPlacement(xs.clone(), ys.clone());
    }
}
