package org.mimcanvas.app.editor.canvas;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.transform.Scale;
import javafx.stage.Screen;
import javafx.stage.Window;
import org.mimcanvas.app.drawing.paint.Painter;
import org.mimcanvas.model.diagram.Point;

/**
 * A canvas with one of its pixels to each of the screen's. JavaFX backs a canvas with a whole multiple of its size, and
 * would resample that, and so blur it, at a scale such as 150 %.
 */
public final class PixelCanvas extends Canvas {
    private final double backing = Math.ceil(Screen.getScreens().stream()
            .mapToDouble(Screen::getOutputScaleX)
            .max()
            .orElse(1));
    private final Scale shrink = new Scale();

    public PixelCanvas() {
        getTransforms().add(shrink);
        setMouseTransparent(true);
    }

    /** How many of the screen's pixels there are to a logical one, in whichever window the node is shown. */
    public static ObservableValue<Double> densityOf(Node node) {
        return node.sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::renderScaleXProperty)
                .map(Number::doubleValue)
                .orElse(1.0);
    }

    /** Shows so many of its pixels in one logical pixel. */
    public void setDensity(double density) {
        shrink.setX(backing / density);
        shrink.setY(backing / density);
    }

    /**
     * Clears the canvas and gives it a size in pixels.
     *
     * @param scale pixels to one of the map's
     * @param corner the pixel, counted from the map's origin, that lies at the top left
     */
    public Painter begin(double width, double height, double scale, Point corner) {
        setWidth(Math.ceil(width / backing));
        setHeight(Math.ceil(height / backing));
        GraphicsContext graphics = getGraphicsContext2D();
        graphics.setTransform(1, 0, 0, 1, 0, 0);
        graphics.clearRect(0, 0, getWidth(), getHeight());
        graphics.scale(1 / backing, 1 / backing);
        return new CanvasPainter(graphics, scale, corner);
    }
}
