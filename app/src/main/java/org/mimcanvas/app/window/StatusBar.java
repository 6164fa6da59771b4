package org.mimcanvas.app.window;

import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.mimcanvas.app.document.Document;
import org.mimcanvas.app.ui.Controls;

/** What the current tool expects, the verdict on the term, and the zoom or the caret. */
final class StatusBar extends HBox {
    private final Label hint = new Label();
    private final Label summary = new Label();
    private final Label position = new Label();

    StatusBar() {
        getStyleClass().add("status-bar");
        hint.setId("hint");
        summary.setId("summary");
        summary.setMinWidth(USE_PREF_SIZE);
        position.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(hint, Controls.spacer(), summary, position);
    }

    void follow(Document<?> document) {
        hint.textProperty().bind(document.hintProperty());
        summary.textProperty().bind(document.summaryProperty());
        position.textProperty().bind(document.positionProperty());
    }
}
