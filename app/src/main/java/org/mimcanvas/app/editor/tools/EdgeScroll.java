package org.mimcanvas.app.editor.tools;

import javafx.animation.AnimationTimer;
import org.mimcanvas.app.editor.canvas.MapCanvas;

/** Pans while something is dragged past the canvas's edge, faster the further out it is. */
final class EdgeScroll extends AnimationTimer {
    private static final double FASTEST = 20;

    private final MapCanvas canvas;
    private double dx;
    private double dy;

    EdgeScroll(MapCanvas canvas) {
        this.canvas = canvas;
    }

    void follow(double x, double y) {
        dx = speed(x, canvas.getWidth());
        dy = speed(y, canvas.getHeight());
        if (dx == 0 && dy == 0) {
            stop();
        } else {
            start();
        }
    }

    @Override
    public void handle(long now) {
        canvas.viewport().panBy(dx, dy);
    }

    private static double speed(double position, double extent) {
        double beyond = position - Math.max(0, Math.min(extent, position));
        return -Math.signum(beyond) * Math.min(FASTEST, Math.ceil(Math.abs(beyond) / 4));
    }
}
