package org.mimcanvas.app.panels.values;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.ExpressionField;
import org.mimcanvas.app.ui.ValueField;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.edit.Definitions;
import org.mimcanvas.model.expression.Expression;

/** One row of the Values panel, whose fields are always ready for typing. */
final class ValueCell extends ListCell<ValueRow> {
    /** Of the row's width. A line's label is long, and a parameter's name short. */
    private static final double LABEL_SHARE = 0.5;

    private static final double NAME_SHARE = 0.33;

    private final DiagramDocument document;
    private final ValuesPanel panel;
    private final Label label = new Label();

    private final ValueField<String> name;
    private final ExpressionField value;
    private final Button add;
    private final Button remove;
    private final HBox box = new HBox();
    private @Nullable ValueRow row;

    ValueCell(DiagramDocument document, ValuesPanel panel) {
        this.document = document;
        this.panel = panel;
        name = new ValueField<>(
                "The name. Its uses follow when it changes.", "", this::freeName, text -> text, this::rename);
        value = new ExpressionField(document, "A number, or a formula such as kon * Kd", this::commit);
        add = Controls.button(
                "Add", "Add one", () -> panel.add(Objects.requireNonNull(row).part()));
        add.getStyleClass().addAll("small", "flat", "accent");
        remove = Controls.iconButton(
                Feather.X, "Delete it. Its value takes its place wherever it is used.", this::delete);

        label.setMnemonicParsing(false);
        label.minWidthProperty().bind(widthProperty().multiply(LABEL_SHARE));
        name.minWidthProperty().bind(widthProperty().multiply(NAME_SHARE));
        for (Region first : List.of(label, name)) {

            first.prefWidthProperty().bind(first.minWidthProperty());
            first.maxWidthProperty().bind(first.minWidthProperty());
        }
        HBox.setHgrow(value, Priority.ALWAYS);
        box.setAlignment(Pos.TOP_LEFT);
        box.setFillHeight(false);
        setPrefWidth(0);
        value.field().focusedProperty().addListener((property, before, focused) -> {
            if (focused) {
                if (!isSelected()) {
                    getListView().getSelectionModel().clearAndSelect(getIndex());
                }
                Platform.runLater(value.field()::selectAll);
            }
        });
        value.field().addEventFilter(KeyEvent.KEY_PRESSED, this::move);
    }

    /** Enter goes on to the next row, unless several are being set or there is a mistake to mend. */
    private void move(KeyEvent event) {
        KeyCode key = event.getCode();
        if (key == KeyCode.UP || key == KeyCode.DOWN || key == KeyCode.ENTER) {
            event.consume();
            int index = getIndex();
            boolean several =
                    getListView().getSelectionModel().getSelectedIndices().size() > 1;
            if (value.commit() && (key != KeyCode.ENTER || !(several || value.isMarked()))) {
                panel.step(index, key == KeyCode.UP ? -1 : 1);
            }
        }
    }

    @Override
    protected void updateItem(@Nullable ValueRow item, boolean empty) {
        super.updateItem(item, empty);
        ValueRow next = empty ? null : item;
        if (!Objects.equals(next, row)) {
            row = next;
            if (next != null) {
                fill(next);
            }
        }
        setGraphic(row == null ? null : box);
        value.field().setId("value-" + (row == null ? "" : row.name().replace('.', '-')));
        refresh();
    }

    private void fill(ValueRow shown) {
        boolean defined = shown.part().isDefined();
        label.setText(shown.label());
        Controls.explain(label, shown.label());
        label.getStyleClass().setAll("label", shown.isHeading() ? "heading" : "value-name");
        add.setId("values-add-" + Keywords.of(shown.part()));
        add.setText(shown.part() == ValueRow.Part.PARAMETERS ? "Add parameter" : "Add observable");
        name.setValue(shown.name());
        name.field().setId("name-" + shown.name());
        value.setPurpose(shown.use(), shown.whenEmpty(document.value()));
        value.reset(shown.value(document.value()));
        value.field().setAccessibleText(shown.label());
        if (shown.isHeading()) {
            box.getChildren().setAll(defined ? List.of(label, Controls.spacer(), add) : List.of(label));
        } else if (!shown.hasValue()) {
            box.getChildren().setAll(Controls.note(shown.label()));
        } else {
            box.getChildren().setAll(defined ? List.of(name, value, remove) : List.of(label, value));
        }
    }

    /** To be called after each edit. */
    void refresh() {
        if (row != null && row.hasValue()) {
            value.show(row.value(document.value()), row.part().isDefined() ? row.name() : null);
        }
    }

    void focus(boolean onName) {
        (onName ? name.field() : value.field()).requestFocus();
    }

    private void commit(Optional<Expression> typed) {
        if (row != null) {
            panel.set(row, typed.orElse(null));
        }
    }

    private String freeName(String typed) {
        Definitions.rename(document.value(), name.value(), typed.strip());
        return typed.strip();
    }

    private void rename(String typed) {
        if (row != null) {
            panel.rename(row, typed, name.field().isFocused());
        }
    }

    private void delete() {
        String id = Objects.requireNonNull(row).name();
        document.edit("Delete " + id, map -> Definitions.delete(map, id));
    }
}
