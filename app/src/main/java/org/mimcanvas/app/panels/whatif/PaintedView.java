package org.mimcanvas.app.panels.whatif;

import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Region;
import org.mimcanvas.app.drawing.paint.Painter;
import org.mimcanvas.app.editor.canvas.PixelCanvas;
import org.mimcanvas.model.diagram.Point;

/** Shows what a figure's own code paints, so that the screen and the export cannot differ. */
class PaintedView extends Region {
    private final PixelCanvas canvas = new PixelCanvas();
    private final ObservableValue<Double> density = PixelCanvas.densityOf(this);
    private Consumer<Painter> content = painter -> {};

    PaintedView() {
        canvas.setManaged(false);
        getChildren().add(canvas);
        density.subscribe(this::requestLayout);
    }

    /** It is painted now, and again at each new size. */
    final void show(Consumer<Painter> painting) {
        content = painting;
        requestLayout();
    }

    @Override
    protected final void layoutChildren() {
        double scale = density.getValue();
        canvas.setDensity(scale);
        content.accept(canvas.begin(getWidth() * scale, getHeight() * scale, scale, new Point(0, 0)));
    }
}
