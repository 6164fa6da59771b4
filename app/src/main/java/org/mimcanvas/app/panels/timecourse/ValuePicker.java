package org.mimcanvas.app.panels.timecourse;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.geometry.Bounds;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.Popup;
import javafx.stage.PopupWindow;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.translator.analysis.experiment.ModelValue;

/** A field that finds a parameter, a rate or an amount among thousands, by a few letters of its name. */
final class ValuePicker extends TextField {

    private static final int MOST_SHOWN = 12;
    private static final double ROW = 24;
    private static final double WIDTH = 380;

    private final Popup popup = new Popup();
    private final ListView<ModelValue> list = new ListView<>();
    private final Supplier<List<ModelValue>> values;
    private final Consumer<ModelValue> onPick;

    /** The values come in the order in which they are offered. */
    ValuePicker(String prompt, Supplier<List<ModelValue>> values, Consumer<ModelValue> onPick) {
        this.values = values;
        this.onPick = onPick;
        setPromptText(prompt);
        list.setFixedCellSize(ROW);
        list.setPrefWidth(WIDTH);
        list.setFocusTraversable(false); // The keys stay with the field.
        list.setPlaceholder(new Label("Nothing has that name"));
        list.setCellFactory(view -> new Choice());
        list.getStyleClass().add("course-choices");
        list.getStylesheets().add(Controls.stylesheet(ValuePicker.class, "timecourse.css"));
        popup.getContent().add(list);
        popup.setAutoHide(true);
        setOnMouseClicked(event -> offer());
        textProperty().subscribe(() -> {
            if (isFocused()) {
                offer();
            }
        });
        addEventFilter(KeyEvent.KEY_PRESSED, this::key);
        focusedProperty().subscribe(popup::hide);
    }

    private void key(KeyEvent event) {
        if (!Set.of(KeyCode.UP, KeyCode.DOWN, KeyCode.ENTER).contains(event.getCode())) {
            return;
        }
        if (!popup.isShowing()) {
            offer();
        } else if (event.getCode() == KeyCode.ENTER) {
            pick(list.getSelectionModel().getSelectedItem());
        } else {
            int next = list.getSelectionModel().getSelectedIndex() + (event.getCode() == KeyCode.UP ? -1 : 1);
            list.getSelectionModel().select(Math.max(0, next));
            list.scrollTo(Math.max(0, next - MOST_SHOWN / 2));
        }
        event.consume();
    }

    /** Those that hold every typed word; one whose key or name was typed comes first. */
    private void offer() {
        String typed = getText().strip();
        List<String> words = List.of(typed.toLowerCase(Locale.ROOT).split(" +", -1));
        list.getItems()
                .setAll(values.get().stream()
                        .filter(value -> words.stream()
                                .allMatch((value.label() + " " + value.key()).toLowerCase(Locale.ROOT)::contains))
                        .sorted(Comparator.comparing(value ->
                                !value.key().equals(typed) && !value.name().equals(typed)))
                        .toList());
        list.getSelectionModel().selectFirst();
        list.scrollTo(0);
        double height = ROW * Math.max(1, Math.min(MOST_SHOWN, list.getItems().size())) + 2;
        list.setPrefHeight(height);
        Bounds field = localToScreen(getLayoutBounds());
        Window window = getScene().getWindow();
        boolean below = field.getMaxY() + ROW * MOST_SHOWN < window.getY() + window.getHeight();
        popup.setAnchorLocation(
                below ? PopupWindow.AnchorLocation.CONTENT_TOP_RIGHT : PopupWindow.AnchorLocation.CONTENT_BOTTOM_RIGHT);
        popup.show(this, field.getMaxX(), below ? field.getMaxY() + 2 : field.getMinY() - 2);
    }

    private void pick(@Nullable ModelValue value) {
        if (value != null) {
            clear();
            popup.hide();
            onPick.accept(value);
        }
    }

    private final class Choice extends ListCell<ModelValue> {
        Choice() {
            setPrefWidth(0);
            setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
            // Before the list can take the focus.
            addEventFilter(MouseEvent.MOUSE_PRESSED, MouseEvent::consume);
            setOnMouseClicked(event -> pick(getItem()));
        }

        @Override
        protected void updateItem(@Nullable ModelValue value, boolean empty) {
            super.updateItem(value, empty);
            setText(value == null ? null : value.label());
        }
    }
}
