package org.mimcanvas.app.editor;

import java.util.List;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.stage.Window;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.TypedNumbers;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Quantity;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.diagram.change.Change.Action;
import org.mimcanvas.model.diagram.whatif.ChangeTargets;

/** Asks for the value and the time of one change. */
final class ChangeDialog extends Dialog<ButtonType> {
    private final DiagramDocument document;
    private final Element element;
    private final Action action;
    private final ChoiceBox<String> field = new ChoiceBox<>();
    private final TextField value = new TextField();
    private final TextField time = new TextField();
    private final Label fault = Controls.note(" ");

    ChangeDialog(DiagramDocument document, Element element, Action action, Window owner) {
        this.document = document;
        this.element = element;
        this.action = action;
        initOwner(owner);
        setTitle(title(action));
        setHeaderText(ChangeTargets.name(document.value(), element.id()));
        GridPane grid = new GridPane(10, 8);
        grid.setPrefWidth(380);
        Stream.of(Quantity.values())
                .filter(quantity -> quantity.appliesTo(element))
                .forEach(quantity -> field.getItems().add(quantity.field()));
        field.getSelectionModel().select(Math.max(0, field.getItems().indexOf("rate")));
        if (action == Action.SET && field.getItems().size() > 1) {
            grid.addRow(0, new Label("Set its"), Controls.describe(field, "The number to set"));
        }
        if (action.takesValue()) {
            String label = action == Action.ADD ? "Add" : action == Action.HOLD ? "Hold at" : "Set to";
            grid.addRow(1, new Label(label), Controls.describe(value, "A number, or an expression over parameters"));
        }
        time.setPromptText("from the start");
        grid.addRow(2, new Label("At time"), Controls.describe(time, "When the change is made, in a time course"));
        fault.getStyleClass().setAll("label", "fault");
        fault.setMinHeight(48);
        grid.add(fault, 0, 3, 2, 1);
        getDialogPane().setContent(grid);
        getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
        getDialogPane().lookupButton(ButtonType.OK).addEventFilter(ActionEvent.ACTION, this::accept);
        Controls.focusWhenShown(action.takesValue() ? value : time);
    }

    static String title(Action action) {
        return switch (action) {
            case KNOCK_OUT -> "Knock out at a time";
            case LOCK -> "Lock at a time";
            case HOLD -> "Hold its amount";
            case ADD -> "Add some";
            case SET -> "Set a value";
        };
    }

    private void accept(ActionEvent event) {
        try {
            String typed = value.getText().strip();
            if (action.takesValue() && typed.isEmpty()) {
                throw new InputException("Type a value.");
            }
            Change change = new Change(
                    action,
                    element.id(),
                    action == Action.SET && field.getItems().size() > 1 ? field.getValue() : "",
                    typed,
                    time.getText().isBlank() ? null : TypedNumbers.nonNegative(time.getText()));
            document.putInForce(new ChangeTargets(document.value()).resolve(List.of(change)));
        } catch (InputException e) {
            fault.setText((e.getCause() instanceof InputException cause ? cause : e).getMessage());
            event.consume();
        }
    }
}
