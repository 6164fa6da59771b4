package org.mimcanvas.app.panels.inspector;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javafx.scene.control.Button;
import javafx.scene.control.ColorPicker;
import javafx.scene.layout.HBox;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.ui.Controls;

/** A row of colours to choose from, which ends in a picker for any other. */
final class SwatchRow {
    /** A null value is the element's usual colour. The paint is as CSS gives it. */
    record Swatch(String name, @Nullable String value, String paint) {
        Swatch(String name, String color) {
            this(name, color, color);
        }
    }

    private SwatchRow() {}

    /** The form's value is the colour as {@code #rrggbb}, or empty for the usual one. */
    static void add(Form<String> form, String label, String idPrefix, List<Swatch> swatches) {
        HBox row = new HBox();
        row.getStyleClass().add("swatches");
        for (Swatch swatch : swatches) {
            Button button = Controls.describe(new Button(), swatch.name());
            button.setId(idPrefix + swatch.name().toLowerCase(Locale.ROOT));
            button.getStyleClass().setAll("swatch", idPrefix + "choice");
            button.setStyle("-swatch: " + swatch.paint());
            button.setOnAction(event -> form.edit(label, null, old -> Objects.requireNonNullElse(swatch.value(), "")));
            row.getChildren().add(button);
        }
        ColorPicker other = Controls.describe(new ColorPicker(Color.BLACK), "Another colour");
        other.getStyleClass().add(ColorPicker.STYLE_CLASS_BUTTON);
        other.setOnHidden(event -> {
            String picked = "#" + other.getValue().toString().substring(2, 8);
            if (!picked.equals(other.getUserData())) {
                form.edit(label, null, old -> picked);
            }
        });
        form.watch(color -> color.startsWith("#") ? color : "#000000", color -> {
            other.setUserData(color);
            other.setValue(Color.web(color));
        });
        row.getChildren().add(other);
        form.row(label, row);
    }
}
