package org.mimcanvas.app.panels.network;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.paint.Picture;
import org.mimcanvas.app.editor.canvas.PixelCanvas;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.diagram.Point;

/** A species' picture, its name, and how many there are at the start. */
final class SpeciesView implements Rows.View<Integer> {
    private static final double WIDEST = 290;
    private static final double TALLEST = 76;
    private static final double NAME_HEIGHT = 48;

    private final Supplier<Inventory> inventories;
    private final BooleanSupplier dark;
    private final PixelCanvas canvas = new PixelCanvas();
    private final Pane frame = new Pane(canvas);
    private final ObservableValue<Double> densities = PixelCanvas.densityOf(frame);
    private final Label name = new Label();
    private final Label detail = new Label();
    private final HBox row = new HBox(frame, name, Controls.spacer(), detail);

    SpeciesView(Supplier<Inventory> inventories, BooleanSupplier dark) {
        this.inventories = inventories;
        this.dark = dark;
        canvas.setManaged(false);
        name.setWrapText(true);
        name.setMaxHeight(NAME_HEIGHT);
        name.getStyleClass().add("species-name");
        frame.setMinSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        frame.setMaxHeight(Region.USE_PREF_SIZE);
        detail.getStyleClass().add("detail");
        detail.setMinWidth(Region.USE_PREF_SIZE);
    }

    @Override
    public Region node() {
        return row;
    }

    @Override
    public String show(Integer species) {
        Inventory inventory = inventories.get();
        long amount = inventory.network().initial().count(species);
        name.setText(inventory.names().get(species));
        String start = amount > 0 ? String.format(Locale.ROOT, "%,d at the start", amount) : "";
        detail.setText(Stream.of(inventory.variant(species), inventory.isAdded(species) ? "possible" : start)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" · ")));
        row.pseudoClassStateChanged(Styles.STATE_ACCENT, inventory.isAdded(species));
        paint(ComplexPicture.of(inventory.structure(species), new Inks(dark.getAsBoolean(), false)));
        return name.getText()
                + (inventory.isAdded(species) ? "\nOnly the combinatorial reading has this complex." : "");
    }

    private void paint(Picture picture) {
        Rect bounds = picture.bounds();
        double scale = Math.min(1, Math.min(WIDEST / bounds.width(), TALLEST / bounds.height()));
        double density = densities.getValue();
        frame.setPrefSize(Math.ceil(bounds.width() * scale), Math.ceil(bounds.height() * scale));
        canvas.setDensity(density);
        double pixels = scale * density;
        picture.paint(canvas.begin(
                bounds.width() * pixels + 1,
                bounds.height() * pixels + 1,
                pixels,
                new Point(Math.floor(bounds.minX() * pixels), Math.floor(bounds.minY() * pixels))));
    }
}
