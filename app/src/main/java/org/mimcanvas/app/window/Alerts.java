package org.mimcanvas.app.window;

import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Region;
import javafx.stage.Stage;

/** Questions and errors, in dialogs over the window. */
final class Alerts {
    private static final int LONG_TEXT = 600;

    private final Stage owner;

    Alerts(Stage owner) {
        this.owner = owner;
    }

    /** Waits for one of the answers. Enter gives the first; Escape, or closing the dialog, the last. */
    String ask(String question, String detail, String... answers) {
        Alert alert = alert(Alert.AlertType.CONFIRMATION, question, detail);
        alert.getButtonTypes().clear();
        for (int i = 0; i < answers.length; i++) {
            ButtonBar.ButtonData role = i == 0
                    ? ButtonBar.ButtonData.OK_DONE
                    : i == answers.length - 1 ? ButtonBar.ButtonData.CANCEL_CLOSE : ButtonBar.ButtonData.NO;
            alert.getButtonTypes().add(new ButtonType(answers[i], role));
        }
        return alert.showAndWait().map(ButtonType::getText).orElse(answers[answers.length - 1]);
    }

    boolean confirm(String question, String detail, String yes) {
        return ask(question, detail, yes, "Cancel").equals(yes);
    }

    void error(String title, String message) {
        alert(Alert.AlertType.ERROR, title, message).show();
    }

    void inform(String title, String message) {
        alert(Alert.AlertType.INFORMATION, title, message).show();
    }

    private Alert alert(Alert.AlertType type, String header, String text) {
        Alert alert = new Alert(type, "", new ButtonType("OK", ButtonBar.ButtonData.OK_DONE));
        alert.initOwner(owner);
        alert.setTitle("MIMcanvas");
        alert.setHeaderText(header);
        alert.setResizable(true);
        if (text.length() > LONG_TEXT) {
            TextArea area = new TextArea(text);
            area.setEditable(false);
            area.setWrapText(true);
            area.setPrefSize(560, 360);
            area.setMinHeight(Region.USE_PREF_SIZE);
            alert.getDialogPane().setContent(area);
        } else {
            Label label = new Label(text);
            label.setWrapText(true);
            label.setPrefWidth(460);
            label.setMinHeight(Region.USE_PREF_SIZE);
            alert.getDialogPane().setContent(label);
        }
        return alert;
    }
}
