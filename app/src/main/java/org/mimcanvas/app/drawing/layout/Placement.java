package org.mimcanvas.app.drawing.layout;

import java.util.Arrays;

/** The centre of each block, in cells. */
public record Placement(int[] xs, int[] ys) {
    public Placement mirrored(boolean leftToRight, boolean topToBottom) {
        return new Placement(
                Arrays.stream(xs).map(x -> leftToRight ? -x : x).toArray(),
                Arrays.stream(ys).map(y -> topToBottom ? -y : y).toArray());
    }

    Placement copy() {
        return new Placement(xs.clone(), ys.clone());
    }
}
