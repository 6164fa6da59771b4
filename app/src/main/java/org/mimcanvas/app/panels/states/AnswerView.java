package org.mimcanvas.app.panels.states;

import java.util.Objects;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.ui.Controls;

/** A search's figures or verdict, and under them its dead states or the run that it found. */
final class AnswerView extends VBox {
    private final Label headline = new Label();
    private final Label remarks = Controls.note("");
    private final ListView<Survey.Shown> list = new ListView<>();

    AnswerView(ObjectProperty<Survey.@Nullable Shown> chosen) {
        getStyleClass().add("states-answer");
        headline.setId("states-headline");
        headline.setWrapText(true);
        headline.setMinHeight(USE_PREF_SIZE);
        remarks.setId("states-remarks");
        remarks.setMinHeight(0);
        remarks.textProperty().subscribe(whole -> Controls.explain(remarks, whole));
        list.setId("states-list");
        list.setAccessibleText("Dead states, or the steps of the run");
        list.setPrefHeight(48);
        list.setMinHeight(0);
        list.setCellFactory(view -> new Row());
        list.getSelectionModel().selectedItemProperty().subscribe(state -> {
            if (state != null) {
                chosen.set(state);
            }
        });
        chosen.subscribe(state -> {
            if (!Objects.equals(state, list.getSelectionModel().getSelectedItem())) {
                list.getSelectionModel().clearSelection();
            }
        });
        VBox.setVgrow(list, Priority.ALWAYS);
        getChildren()
                .addAll(
                        Controls.showWhen(headline, headline.textProperty().isNotEmpty()),
                        Controls.showWhen(remarks, remarks.textProperty().isNotEmpty()),
                        list);
    }

    void show(Survey survey) {
        headline.setText(survey.headline());
        remarks.setText(String.join(" ", survey.remarks()));
        list.getItems().setAll(survey.listed());
        if (survey.asked()) {
            list.getSelectionModel().selectLast();
        }
    }

    private static final class Row extends ListCell<Survey.Shown> {
        Row() {
            setPrefWidth(0);
            setMnemonicParsing(false);
        }

        @Override
        protected void updateItem(Survey.@Nullable Shown state, boolean empty) {
            super.updateItem(state, empty);
            if (empty || state == null) {
                setText(null);
                Controls.explain(this, "");
            } else {
                setText(
                        state.arrival().isEmpty()
                                ? "Dead: " + state.text()
                                : state.arrival().replace(" -> ", " → "));
                Controls.describe(this, getText());
            }
        }
    }
}
