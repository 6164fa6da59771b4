package org.mimcanvas.app.panels.timecourse;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.geometry.Side;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.mimcanvas.translator.analysis.experiment.ModelValue;

/** A field that finds a parameter, a rate or an amount among thousands, by a few letters of its name. */
final class ValuePicker extends TextField {

    private static final int MOST_SHOWN = 14;

    private final ContextMenu menu = new ContextMenu();
    private final Supplier<List<ModelValue>> values;
    private final Consumer<ModelValue> onPick;

    /** The values come in the order in which they are offered. */
    ValuePicker(String prompt, Supplier<List<ModelValue>> values, Consumer<ModelValue> onPick) {
        this.values = values;
        this.onPick = onPick;
        setPromptText(prompt);
        menu.getStyleClass().add("course-choices");
        setOnMouseClicked(event -> offer());
        textProperty().subscribe(() -> {
            if (isFocused()) {
                offer();
            }
        });
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.DOWN && !menu.isShowing()) {
                offer();
            }
        });
        setOnAction(event -> matches().stream().findFirst().ifPresent(this::pick));
        focusedProperty().subscribe(menu::hide);
    }

    /** Those that hold every typed word; one whose key was typed comes first. */
    private List<ModelValue> matches() {
        String typed = getText().strip();
        List<String> words = List.of(typed.toLowerCase(Locale.ROOT).split(" +", -1));
        return values.get().stream()
                .filter(value ->
                        words.stream().allMatch((value.label() + " " + value.key()).toLowerCase(Locale.ROOT)::contains))
                .sorted(Comparator.comparing(
                        value -> !value.key().equals(typed) && !value.name().equals(typed)))
                .toList();
    }

    private void offer() {
        List<ModelValue> found = matches();
        menu.getItems().setAll(found.stream().limit(MOST_SHOWN).map(this::item).toList());
        if (found.isEmpty() || found.size() > MOST_SHOWN) {
            MenuItem rest = new MenuItem(
                    found.isEmpty()
                            ? "Nothing has that name"
                            : "Type to find " + (found.size() - MOST_SHOWN) + " more");
            rest.setDisable(true);
            menu.getItems().add(rest);
        }
        menu.hide();
        menu.show(this, Side.BOTTOM, 0, 0);
    }

    private MenuItem item(ModelValue value) {
        MenuItem item = new MenuItem(value.label());
        item.setMnemonicParsing(false);
        item.setOnAction(event -> pick(value));
        return item;
    }

    private void pick(ModelValue value) {
        clear();
        menu.hide();
        onPick.accept(value);
    }
}
