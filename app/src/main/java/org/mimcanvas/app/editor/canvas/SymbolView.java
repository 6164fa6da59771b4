package org.mimcanvas.app.editor.canvas;

import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Region;
import org.mimcanvas.app.drawing.Icon;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.model.diagram.Point;

/** One of the notation's symbols, as a node for the palette and the legend. */
public final class SymbolView extends Region {
    private final PixelCanvas canvas = new PixelCanvas();
    private final ObservableValue<Double> density = PixelCanvas.densityOf(this);

    public SymbolView(Icon icon, ObservableValue<Inks> inks) {
        getChildren().add(canvas);
        canvas.setManaged(false);
        setPrefSize(Icon.WIDTH, Icon.HEIGHT);
        setMinSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        density.subscribe(() -> paint(icon, inks.getValue()));
        inks.subscribe(now -> paint(icon, now));
    }

    private void paint(Icon icon, Inks inks) {
        double scale = density.getValue();
        canvas.setDensity(scale);
        icon.picture(inks).paint(canvas.begin(Icon.WIDTH * scale, Icon.HEIGHT * scale, scale, new Point(0, 0)));
    }
}
