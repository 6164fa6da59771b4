package org.mimcanvas.app.panels.inspector;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.ColorPicker;
import javafx.scene.layout.HBox;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Diagram;

/** Colour, notes, literature and database ids. */
final class AnnotationFields {
    private static final List<Map.Entry<String, String>> SWATCHES = List.of(
            Map.entry("Red", "#d1242f"),
            Map.entry("Orange", "#d97706"),
            Map.entry("Green", "#1a7f37"),
            Map.entry("Blue", "#0969da"),
            Map.entry("Purple", "#a333c8"));

    private AnnotationFields() {}

    static void text(Form<Annotation> form) {
        form.area("Notes", "", Annotation::notes, Annotation::withNotes, text -> text, text -> text);
        form.area(
                "References",
                "One a line: PubMed:10436023",
                Annotation::references,
                Annotation::withReferences,
                AnnotationFields::lines,
                list -> String.join("\n", list));
        form.area(
                "Database ids",
                "One a line: UniProt:P04637",
                Annotation::databaseIds,
                Annotation::withDatabaseIds,
                AnnotationFields::lines,
                list -> String.join("\n", list));
    }

    static void colorOfAll(Form<Diagram> form, List<String> ids) {
        HBox row = new HBox();
        row.getStyleClass().add("swatches");
        row.getChildren().add(swatch(form, ids, "Default", null));
        SWATCHES.forEach(swatch -> row.getChildren().add(swatch(form, ids, swatch.getKey(), swatch.getValue())));
        ColorPicker other = Controls.describe(new ColorPicker(Color.BLACK), "Another colour");
        other.getStyleClass().add(ColorPicker.STYLE_CLASS_BUTTON);
        other.setOnHidden(event -> {
            String picked = "#" + other.getValue().toString().substring(2, 8);
            if (!picked.equals(other.getUserData())) {
                paint(form, ids, picked);
            }
        });
        form.watch(
                diagram -> Optional.ofNullable(diagram.find(ids.get(0)))
                        .map(element -> element.annotation().color())
                        .orElse("#000000"),
                color -> {
                    other.setUserData(color);
                    other.setValue(Color.web(color));
                });
        row.getChildren().add(other);
        form.row("Colour", row);
    }

    private static Button swatch(Form<Diagram> form, List<String> ids, String name, @Nullable String color) {
        Button button = Controls.describe(new Button(), name);
        button.setId("swatch-" + name.toLowerCase(Locale.ROOT));
        button.getStyleClass().setAll("swatch");
        button.setStyle("-swatch: " + (color == null ? "-color-fg-default" : color));
        button.setOnAction(event -> paint(form, ids, color));
        return button;
    }

    private static void paint(Form<Diagram> form, List<String> ids, @Nullable String color) {
        form.edit(
                "Colour",
                null,
                diagram -> diagram.withAll(ids.stream()
                        .filter(diagram::contains)
                        .map(diagram::get)
                        .map(element ->
                                element.withAnnotation(element.annotation().withColor(color)))
                        .toList()));
    }

    private static List<String> lines(String text) {
        return text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    }
}
