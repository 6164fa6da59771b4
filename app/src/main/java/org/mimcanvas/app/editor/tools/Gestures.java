package org.mimcanvas.app.editor.tools;

import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.editor.canvas.MapCanvas;
import org.mimcanvas.model.diagram.Point;

/** Turns the canvas's mouse events into the calls of the current tool and its trackers. */
public final class Gestures {
    /** How far the pointer may stray, in pixels of the screen, before a click becomes a drag. */
    static final double SLACK = 4;

    private final Workspace workspace;
    private final MapCanvas canvas;
    private final Navigation navigation;
    private final EdgeScroll edgeScroll;
    private Tool tool;
    private @Nullable Tracker tracker;
    private @Nullable MouseEvent last;
    private Point pressedAt = new Point(0, 0);
    private boolean pressed;
    private boolean dragging;

    public Gestures(Workspace workspace, Tool first) {
        this.workspace = workspace;
        canvas = workspace.canvas();
        tool = first;
        navigation = new Navigation(canvas);
        edgeScroll = new EdgeScroll(canvas);
        canvas.addEventHandler(MouseEvent.MOUSE_PRESSED, this::press);
        canvas.addEventHandler(MouseEvent.MOUSE_DRAGGED, this::drag);
        canvas.addEventHandler(MouseEvent.MOUSE_RELEASED, this::release);
        canvas.addEventHandler(MouseEvent.MOUSE_MOVED, this::move);
        canvas.addEventHandler(MouseEvent.MOUSE_EXITED, event -> leave());
        canvas.viewport().onChange(this::followView);
        canvas.addDecorator(pen -> {
            if (tracker == null) {
                tool.decorate(pen);
            } else {
                tracker.decorate(pen);
            }
        });
        // A tracker works on the diagram as it was at the press, so it cannot outlive an edit, such as an undo.
        workspace.document().valueProperty().subscribe((before, now) -> cancel());
        workspace.nameField().openProperty().subscribe(open -> {
            tool.leave();
            showHint();
        });
    }

    public void setTool(Tool next) {
        workspace.nameField().finish();
        cancel();
        tool = next;
        showHint();
        if (last != null) {
            move(last);
        }
    }

    /** Abandons the gesture under way, and tells whether there was one. */
    public boolean cancel() {
        boolean busy = tracker != null;
        end();
        if (busy) {
            canvas.preview(null);
        }
        return busy;
    }

    /** Where the pointer is on the map, if it is over the canvas. */
    public Optional<Point> pointer() {
        return Optional.ofNullable(last).map(event -> pointer(event).at());
    }

    /** Calls back when the user asks for a context menu, with the place on the map and on the screen. */
    public void onMenu(BiConsumer<Point, Point2D> listener) {
        navigation.onMenu((place, screen) -> {
            if (!cancel()) {
                listener.accept(place, screen);
            }
        });
    }

    private void press(MouseEvent event) {
        workspace.nameField().finish();
        canvas.requestFocus();
        last = event;
        if (event.getButton() != MouseButton.PRIMARY || navigation.takes(event)) {
            return;
        }
        pressedAt = new Point(event.getX(), event.getY());
        dragging = false;
        pressed = true;
        if (tracker == null) {
            tool.leave();
            workspace.hush();
            tracker = tool.press(pointer(event));
        }
        canvas.redecorate();
    }

    private void drag(MouseEvent event) {
        last = event;
        if (tracker != null && pressed && !navigation.isPanning()) {
            dragging |= pressedAt.distance(new Point(event.getX(), event.getY())) > SLACK;
            if (dragging) {
                follow(tracker, event);
                edgeScroll.follow(event.getX(), event.getY());
            }
        }
    }

    private void release(MouseEvent event) {
        Tracker ending = tracker;
        if (ending == null || event.getButton() != MouseButton.PRIMARY || !pressed) {
            return;
        }
        boolean dropped = dragging;
        end();
        canvas.preview(null);
        if (dropped) {
            ending.drop(pointer(event));
        } else {
            ending.click(pointer(event));
        }
        if (ending.lingers()) {
            tracker = ending;
            follow(ending, event);
        }
    }

    private void move(MouseEvent event) {
        last = event;
        if (tracker != null) {
            follow(tracker, event);
        } else if (!workspace.nameField().isOpen() && !navigation.isReady()) {
            workspace.hush();
            showHint();
            canvas.setCursor(tool.hover(pointer(event)));
        }
    }

    private void followView() {
        if (tracker != null && last != null && (dragging || tracker.lingers())) {
            follow(tracker, last);
        } else {
            workspace.hush();
        }
    }

    private void follow(Tracker following, MouseEvent event) {
        workspace.hush();
        following.drag(pointer(event));
        canvas.redecorate();
    }

    private void leave() {
        if (tracker == null) {
            last = null;
            end();
        }
    }

    private void end() {
        tracker = null;
        pressed = false;
        dragging = false;
        edgeScroll.stop();
        tool.leave();
        workspace.hush();
        showHint();
        canvas.redecorate();
    }

    private void showHint() {
        workspace.hint(
                workspace.nameField().isOpen()
                        ? "Type the text, then press Enter. Shift+Enter starts a new line. Esc cancels."
                        : tool.hint());
    }

    private Pointer pointer(MouseEvent event) {
        Point at = canvas.viewport().toMap(event.getX(), event.getY());
        return new Pointer(at, event.isShiftDown(), event.isShortcutDown(), event.isAltDown(), event.getClickCount());
    }
}
