package org.mimcanvas.app.panels.values;

import atlantafx.base.theme.Styles;
import java.util.Objects;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.Names;

/** One number of the table, in a field that is always ready for typing. */
final class QuantityCell extends TableCell<String, String> {
    /** Takes what was typed for an element, or throws {@link InputException}. */
    @FunctionalInterface
    interface Committer {
        void commit(String id, Quantity quantity, String text);
    }

    private final DiagramDocument document;
    private final Quantity quantity;
    private final Committer committer;
    private final TextField field = new TextField();
    private @Nullable String id;
    private String shown = "";

    QuantityCell(DiagramDocument document, Quantity quantity, Committer committer) {
        this.document = document;
        this.quantity = quantity;
        this.committer = committer;
        field.setOnAction(event -> commit());
        field.focusedProperty().addListener((property, before, focused) -> {
            if (focused) {
                selectRow();
            } else {
                commit();
            }
        });
        field.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                show(shown);
            }
        });
    }

    @Override
    protected void updateItem(@Nullable String text, boolean empty) {
        super.updateItem(text, empty);
        String row = empty || text == null ? null : getTableView().getItems().get(getIndex());
        if (!Objects.equals(row, id) || (text != null && !text.equals(shown))) {
            id = row;
            show(Objects.requireNonNullElse(text, ""));
            field.setPromptText(document.value().find(id) instanceof Contingency ? "as its line" : "");
            field.setAccessibleText(Keywords.asTitle(quantity) + " of " + Names.of(document.value(), id));
            field.setId("value-" + Keywords.of(quantity) + "-" + getIndex());
        }
        setGraphic(id == null ? null : field);
    }

    private void selectRow() {
        TableView.TableViewSelectionModel<String> selection = getTableView().getSelectionModel();
        if (!selection.isSelected(getIndex())) {
            selection.clearAndSelect(getIndex());
        }
    }

    private void show(String text) {
        shown = text;
        field.setText(text);
        field.pseudoClassStateChanged(Styles.STATE_DANGER, false);
    }

    private void commit() {
        if (id == null || field.getText().equals(shown)) {
            return;
        }
        try {
            committer.commit(id, quantity, field.getText());
            show(shown);
        } catch (InputException e) {
            field.pseudoClassStateChanged(Styles.STATE_DANGER, true);
        }
    }
}
