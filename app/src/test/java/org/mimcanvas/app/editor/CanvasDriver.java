package org.mimcanvas.app.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.app.drawing.Figure;
import org.mimcanvas.app.drawing.Hit;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.editor.canvas.MapCanvas;
import org.mimcanvas.app.editor.canvas.Viewport;
import org.mimcanvas.app.window.MainWindow;
import org.mimcanvas.model.diagram.Point;
import org.testfx.api.FxRobot;
import org.testfx.util.WaitForAsyncUtils;

/**
 * Works the active tab's canvas with the robot's mouse and keyboard. Elements are named by id and places by the map's
 * coordinates, and the view is moved first if they are out of reach.
 */
public final class CanvasDriver {
    /** Clear of the overview, which floats at the canvas's lower edge, and of the buttons at its left. */
    private static final double CLEAR_BELOW = 120;

    private static final double CLEAR_LEFT = 48;

    private static final double CLEAR = 16;

    private final FxRobot robot;
    private final MainWindow main;

    public CanvasDriver(FxRobot robot, MainWindow main) {
        this.robot = robot;
        this.main = main;
    }

    /** With the tool's key. */
    public CanvasDriver choose(ToolKind tool) {
        robot.interact(() -> canvas().requestFocus());
        return keys(KeyCode.valueOf(tool.key));
    }

    /** Places a species and names it; the name becomes its id. */
    public CanvasDriver place(ToolKind tool, String name, double x, double y) {
        return choose(tool).click(new Point(x, y)).enter(name);
    }

    /** Drags a line between two elements, and gives its id. */
    public String connect(ToolKind tool, String from, String to) {
        choose(tool).drag(at(from), at(to));
        return selected();
    }

    /** The id of the one selected element, such as a line that has just been drawn. */
    public String selected() {
        Set<String> selection = onFx(() -> ((DiagramDocument) main.document()).selection());
        assertThat(selection).hasSize(1);
        return selection.iterator().next();
    }

    /** A point at which the pointer hits the element: its centre or bullet, or else a free place along it. */
    public Point at(String id) {
        return free(id, Stream.concat(Stream.of(figure(id).centre()), along(id)), hit -> true);
    }

    /** A point on the line, clear of its bullet, its ends and other lines. */
    public Point onSegment(String id) {
        return free(id, along(id), hit -> hit.part() == Hit.Part.SEGMENT);
    }

    public Figure figure(String id) {
        return onFx(() -> canvas().drawing().figure(id));
    }

    public CanvasDriver hover(String id) {
        return hover(at(id));
    }

    public CanvasDriver hover(Point point) {
        bringIntoReach(point, point);
        return moveTo(point);
    }

    public CanvasDriver click(String id) {
        return click(at(id));
    }

    public CanvasDriver click(Point point) {
        return hover(point).press(MouseButton.PRIMARY).release(MouseButton.PRIMARY);
    }

    public CanvasDriver doubleClick(Point point) {
        hover(point);
        for (int i = 0; i < 2; i++) {
            robot.robotContext().getMouseRobot().pressNoWait(MouseButton.PRIMARY);
            robot.robotContext().getMouseRobot().releaseNoWait(MouseButton.PRIMARY);
        }
        return settle();
    }

    public CanvasDriver drag(Point... points) {
        return hold(points).release(MouseButton.PRIMARY);
    }

    /** A drag through the points that has not been released yet. */
    public CanvasDriver hold(Point... points) {
        bringIntoReach(points);
        moveTo(points[0]).press(MouseButton.PRIMARY);
        for (int i = 1; i < points.length; i++) {
            moveTo(Rect.spanning(points[i - 1], points[i]).centre()).moveTo(points[i]);
        }
        return this;
    }

    public CanvasDriver moveTo(Point point) {
        Point2D screen = onFx(() -> {
            Point local = canvas().viewport().toScreen(point);
            return canvas().localToScreen(local.x(), local.y());
        });
        robot.robotContext()
                .getMouseRobot()
                .moveNoWait(new Point2D(Math.rint(screen.getX()), Math.rint(screen.getY())));
        return settle();
    }

    public CanvasDriver press(MouseButton button) {
        robot.robotContext().getMouseRobot().pressNoWait(button);
        return settle();
    }

    public CanvasDriver release(MouseButton button) {
        robot.robotContext().getMouseRobot().releaseNoWait(button);
        return settle();
    }

    /** Presses the keys together. */
    public CanvasDriver keys(KeyCode... keys) {
        robot.robotContext().getKeyboardRobot().pressNoWait(keys);
        for (int i = keys.length - 1; i >= 0; i--) {
            robot.robotContext().getKeyboardRobot().releaseNoWait(keys[i]);
        }
        return settle();
    }

    /** Types into the field that has the focus, and presses Enter. */
    public CanvasDriver enter(String text) {
        robot.targetWindow(main.workbench().window()).write(text, 0);
        return keys(KeyCode.ENTER);
    }

    /** What the bubble beside the pointer says; empty if there is none. */
    public String bubble() {
        return onFx(() -> canvas().getParent().lookup(".bubble") instanceof Label label && label.isVisible()
                ? label.getText()
                : "");
    }

    /** For the window's thread. */
    public MapCanvas canvas() {
        return main.workbench().show(DiagramEditor.class).canvas();
    }

    private Stream<Point> along(String id) {
        return figure(id).paths().stream()
                .flatMap(path -> Stream.of(0.5, 0.3, 0.7, 0.4, 0.6, 0.2, 0.8).map(path::pointAt));
    }

    private Point free(String id, Stream<Point> candidates, Predicate<Hit> wanted) {
        Drawing drawing = onFx(() -> canvas().drawing());
        return candidates
                .filter(point -> Stream.of(point, point.plus(2, 2), point.plus(-2, -2))
                        .map(near -> drawing.hit(near, 9))
                        .allMatch(hit -> hit != null && hit.id().equals(id) && wanted.test(hit)))
                .findFirst()
                .orElseThrow(() -> new AssertionError(id + " is covered by other figures."));
    }

    private void bringIntoReach(Point... points) {
        Rect wanted = Rect.enclosing(List.of(points));
        onFx(() -> {
            canvas().getScene().getRoot().applyCss();
            canvas().getScene().getRoot().layout();
            Viewport viewport = canvas().viewport();
            Rect reach = new Rect(CLEAR_LEFT, CLEAR, canvas().getWidth() - CLEAR, canvas().getHeight() - CLEAR_BELOW);
            if (!Stream.of(points).map(viewport::toScreen).allMatch(reach::contains)) {
                viewport.zoomTo(Math.min(
                        viewport.zoom(), Math.min(reach.width() / wanted.width(), reach.height() / wanted.height())));
                Point centre = viewport.toScreen(wanted.centre());
                viewport.panBy(
                        Math.rint(reach.centre().x() - centre.x()),
                        Math.rint(reach.centre().y() - centre.y()));
            }
            return null;
        });
    }

    /** Each event passes through the window's queue more than once on its way from the robot to the scene. */
    private CanvasDriver settle() {
        for (int pass = 0; pass < 4; pass++) {
            onFx(() -> null);
        }
        return this;
    }

    private static <T> T onFx(Callable<T> query) {
        FutureTask<T> task = new FutureTask<>(query);
        Platform.runLater(task);
        return WaitForAsyncUtils.waitFor(task);
    }
}
