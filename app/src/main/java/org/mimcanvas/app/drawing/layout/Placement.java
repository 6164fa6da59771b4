package org.mimcanvas.app.drawing.layout;

/** The centre of each block, in cells. */
public record Placement(int[] xs, int[] ys) {
    Placement copy() {
        return new Placement(xs.clone(), ys.clone());
    }
}
