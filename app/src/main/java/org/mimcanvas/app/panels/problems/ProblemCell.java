package org.mimcanvas.app.panels.problems;

import atlantafx.base.theme.Styles;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.Problem;

/** One problem: its severity, its message, and a button for each fix. */
final class ProblemCell extends ListCell<Problem> {
    private final DiagramDocument document;
    private final ObservableBooleanValue stale;

    /** A fix is disabled while the list is {@code stale}, since it was made for the diagram before the last edit. */
    ProblemCell(DiagramDocument document, ObservableBooleanValue stale) {
        this.document = document;
        this.stale = stale;
        getStyleClass().add("problem");
        setPrefWidth(0); // So that the message wraps at the list's width.
        setOnMouseClicked(event -> {
            if (!isEmpty()) {
                document.reveal(getItem().ids());
            }
        });
    }

    @Override
    protected void updateItem(@Nullable Problem problem, boolean empty) {
        super.updateItem(problem, empty);
        if (empty || problem == null) {
            setGraphic(null);
            return;
        }
        FontIcon icon = new FontIcon(problem.isError() ? Feather.X_CIRCLE : Feather.ALERT_TRIANGLE);
        icon.getStyleClass().add(problem.isError() ? Styles.DANGER : Styles.WARNING);
        Label message = new Label(problem.message());
        message.setWrapText(true);
        VBox words = new VBox(4, message);
        for (Problem.Fix fix : problem.fixes()) {
            Button button = Controls.button(
                    fix.label(),
                    "Mend this problem. Undo takes it back.",
                    () -> document.edit(fix.label(), fix.edit()));
            button.setMinWidth(0);
            button.setWrapText(true);
            button.disableProperty().bind(stale);
            words.getChildren().add(button);
        }
        HBox row = Controls.bar(icon, words);
        setAccessibleText(Keywords.asTitle(problem.severity()) + ": " + problem.message());
        setGraphic(row);
    }

    @Override
    protected double computePrefHeight(double width) {
        Node row = getGraphic();
        return row == null
                ? super.computePrefHeight(width)
                : row.prefHeight(getListView().getWidth() - 24) + 2;
    }
}
