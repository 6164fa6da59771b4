package org.mimcanvas.app.editor.canvas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.diagram.Point;

/** Which part of the map is in view. "Screen" coordinates are the canvas's own logical pixels. */
public final class Viewport {
    private static final double MIN_ZOOM = 0.005;
    private static final double MAX_ZOOM = 8;
    private static final double MAX_FITTING_ZOOM = 1.5;
    private static final double MARGIN = 20;

    /** Wide enough for the buttons that float at the side. */
    private static final double SIDE_MARGIN = 52;

    private static final double[] STEPS = {
        MIN_ZOOM, 0.01, 0.02, 0.05, 0.1, 0.15, 0.25, 0.35, 0.5, 0.65, 0.8, 1, 1.25, 1.5, 2, 3, 4, 6, MAX_ZOOM
    };

    private final List<Runnable> listeners = new ArrayList<>();
    private double zoom = 1;
    private Point origin = new Point(0, 0);
    private double width;
    private double height;

    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    public double zoom() {
        return zoom;
    }

    public Point toMap(double x, double y) {
        return new Point((x - origin.x()) / zoom, (y - origin.y()) / zoom);
    }

    public Point toScreen(Point point) {
        return origin.plus(point.x() * zoom, point.y() * zoom);
    }

    public Rect visible() {
        return Rect.spanning(toMap(0, 0), toMap(width, height));
    }

    public void panBy(double dx, double dy) {
        set(zoom, origin.plus(dx, dy));
    }

    /** Keeps what lies under the point of the screen where it is. */
    public void zoomAt(double wanted, double x, double y) {
        double next = Math.max(MIN_ZOOM, Math.min(MAX_ZOOM, wanted));
        Point fixed = toMap(x, y);
        set(next, new Point(x - fixed.x() * next, y - fixed.y() * next));
    }

    public void zoomTo(double wanted) {
        zoomAt(wanted, width / 2, height / 2);
    }

    public void zoomIn() {
        zoomTo(Arrays.stream(STEPS).filter(step -> step > zoom * 1.01).min().orElse(MAX_ZOOM));
    }

    public void zoomOut() {
        zoomTo(Arrays.stream(STEPS).filter(step -> step < zoom * 0.99).max().orElse(MIN_ZOOM));
    }

    public void centreOn(Point point) {
        centre(point, zoom);
    }

    public void fit(Rect area) {
        centre(area.centre(), Math.min(MAX_FITTING_ZOOM, zoomThatFits(area)));
    }

    /** Moves only if the area is out of view or too small to read. */
    public void reveal(Rect area) {
        double readable = Math.min(zoom < 0.5 ? 1 : zoom, zoomThatFits(area));
        if (!visible().contains(area) || readable > zoom) {
            centre(area.centre(), readable);
        }
    }

    /** Keeps the centre. */
    void resize(double newWidth, double newHeight) {
        boolean shown = width > 0 && height > 0;
        Point centred = origin.plus(
                Math.floor(newWidth / 2) - Math.floor(width / 2), Math.floor(newHeight / 2) - Math.floor(height / 2));
        width = newWidth;
        height = newHeight;
        set(zoom, shown ? centred : origin);
    }

    private double zoomThatFits(Rect area) {
        double across = Math.max(1, width - 2 * SIDE_MARGIN) / Math.max(1, area.width());
        double down = Math.max(1, height - 2 * MARGIN) / Math.max(1, area.height());
        return Math.max(MIN_ZOOM, Math.min(across, down));
    }

    private void centre(Point point, double next) {
        set(next, new Point(width / 2 - point.x() * next, height / 2 - point.y() * next));
    }

    private void set(double nextZoom, Point nextOrigin) {
        zoom = nextZoom;
        origin = nextOrigin;
        listeners.forEach(Runnable::run);
    }
}
