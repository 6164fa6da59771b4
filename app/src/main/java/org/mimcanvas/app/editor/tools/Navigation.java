package org.mimcanvas.app.editor.tools;

import java.util.function.BiConsumer;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.editor.canvas.MapCanvas;
import org.mimcanvas.model.diagram.Point;

/** Panning and zooming, which work with every tool. The right button pans if it is dragged, and asks for a menu if not. */
final class Navigation {
    private static final double ZOOM_PER_PIXEL = 1.0045;

    private final MapCanvas canvas;
    private BiConsumer<Point, Point2D> menu = (place, screen) -> {};
    private @Nullable Point grip;
    private boolean panning;
    private boolean spaceDown;

    Navigation(MapCanvas canvas) {
        this.canvas = canvas;
        canvas.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> {
            panning = false;
            grip = event.getButton() != MouseButton.PRIMARY || takes(event)
                    ? new Point(event.getX(), event.getY())
                    : null;
        });
        canvas.addEventHandler(MouseEvent.MOUSE_DRAGGED, this::drag);
        canvas.addEventHandler(MouseEvent.MOUSE_RELEASED, this::release);
        canvas.addEventHandler(ScrollEvent.SCROLL, this::scroll);
        canvas.addEventHandler(ZoomEvent.ZOOM, event -> zoom(event.getZoomFactor(), event.getX(), event.getY()));
        canvas.addEventHandler(KeyEvent.ANY, event -> {
            if (event.getCode() == KeyCode.SPACE) {
                setSpaceDown(event.getEventType() == KeyEvent.KEY_PRESSED);
            }
        });
        canvas.focusedProperty().subscribe(() -> setSpaceDown(false));
    }

    void onMenu(BiConsumer<Point, Point2D> listener) {
        menu = listener;
    }

    /** Whether a press of the left button is no business of the tool's. A Mac opens menus with Control. */
    boolean takes(MouseEvent event) {
        return spaceDown || (event.isControlDown() && !event.isShortcutDown());
    }

    boolean isReady() {
        return spaceDown;
    }

    boolean isPanning() {
        return grip != null;
    }

    private void setSpaceDown(boolean down) {
        if (down != spaceDown) {
            spaceDown = down;
            canvas.setCursor(down ? Cursor.OPEN_HAND : Cursor.DEFAULT);
        }
    }

    private void drag(MouseEvent event) {
        Point from = grip;
        Point to = new Point(event.getX(), event.getY());
        if (from != null && (panning || from.distance(to) > Gestures.SLACK)) {
            panning = true;
            grip = to;
            canvas.setCursor(Cursor.CLOSED_HAND);
            canvas.viewport().panBy(to.x() - from.x(), to.y() - from.y());
        }
    }

    private void release(MouseEvent event) {
        if (panning) {
            canvas.setCursor(spaceDown ? Cursor.OPEN_HAND : Cursor.DEFAULT);
        } else if (grip != null && !spaceDown && event.getButton() != MouseButton.MIDDLE) {
            menu.accept(
                    canvas.viewport().toMap(event.getX(), event.getY()),
                    new Point2D(event.getScreenX(), event.getScreenY()));
        }
        grip = null;
        panning = false;
    }

    private void scroll(ScrollEvent event) {
        if (event.isShortcutDown() || event.isControlDown()) {
            zoom(Math.pow(ZOOM_PER_PIXEL, event.getDeltaY()), event.getX(), event.getY());
        } else if (event.isShiftDown() && event.getDeltaX() == 0) {
            canvas.viewport().panBy(event.getDeltaY(), 0);
        } else {
            canvas.viewport().panBy(event.getDeltaX(), event.getDeltaY());
        }
        event.consume();
    }

    private void zoom(double factor, double x, double y) {
        if (Double.isFinite(factor) && factor > 0) {
            canvas.viewport().zoomAt(canvas.viewport().zoom() * factor, x, y);
        }
    }
}
