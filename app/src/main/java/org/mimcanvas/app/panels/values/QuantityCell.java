package org.mimcanvas.app.panels.values;

import atlantafx.base.theme.Styles;
import java.util.Objects;
import javafx.application.Platform;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Quantity;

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
        field.setOnAction(event -> {
            boolean alone =
                    getTableView().getSelectionModel().getSelectedIndices().size() <= 1;
            if (commit() && alone) {
                step(1);
            }
        });
        field.focusedProperty().addListener((property, before, focused) -> {
            if (focused) {
                selectRow();
                Platform.runLater(field::selectAll);
            } else {
                commit();
            }
        });
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            KeyCode key = event.getCode();
            if (key == KeyCode.ESCAPE) {
                show(shown);
            } else if (key == KeyCode.UP || key == KeyCode.DOWN) {
                event.consume();
                if (commit()) {
                    step(key == KeyCode.UP ? -1 : 1);
                }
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
            field.setPromptText(
                    quantity == Quantity.RATE && document.value().find(id) instanceof Contingency ? "as its line" : "");
            field.setAccessibleText(Keywords.asTitle(quantity) + " of " + Names.of(document.value(), id));
        }
        field.setId(fieldId(getIndex()));
        setGraphic(id == null ? null : field);
    }

    /** Goes to the next row, up or down, that has a number in this column. */
    private void step(int direction) {
        TableView<String> table = getTableView();
        for (int row = getIndex() + direction;
                row >= 0 && row < table.getItems().size();
                row += direction) {
            if (getTableColumn().getCellData(row) != null) {
                focus(table, row);
                return;
            }
        }
    }

    private void focus(TableView<String> table, int row) {
        if (table.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            // Scrolling may give this cell another row.
            table.requestFocus();
            flow.scrollTo(row);
            flow.layout();
            if (flow.getVisibleCell(row) instanceof TableRow<?> shownRow
                    && shownRow.lookup("#" + fieldId(row)) instanceof TextField next) {
                table.getSelectionModel().clearAndSelect(row);
                next.requestFocus();
            }
        }
    }

    private String fieldId(int row) {
        return "value-" + Keywords.of(quantity) + "-" + row;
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

    /** Tells whether the field now holds a valid number. */
    private boolean commit() {
        if (id == null || field.getText().equals(shown)) {
            return true;
        }
        try {
            committer.commit(id, quantity, field.getText());
            show(shown);
            return true;
        } catch (InputException e) {
            field.pseudoClassStateChanged(Styles.STATE_DANGER, true);
            return false;
        }
    }
}
