package org.mimcanvas.app.panels.whatif;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.translator.analysis.prediction.Prediction;
import org.mimcanvas.translator.analysis.prediction.PredictionNotes;

/** What a prediction assumes. What is particular to this map is always in view, and the rest one click away. */
final class AssumptionsNote extends VBox {
    AssumptionsNote(WhatIfSession session) {
        BooleanProperty open = new SimpleBooleanProperty();
        Hyperlink more = new Hyperlink();
        more.textProperty().bind(Bindings.when(open).then("Less").otherwise("What is assumed?"));
        more.setOnAction(event -> open.set(!open.get()));
        more.setMinWidth(USE_PREF_SIZE);
        Label general = Controls.note("");
        Label particular = Controls.note("");
        getStyleClass().add("assumptions");
        getChildren()
                .addAll(
                        Controls.bar(Controls.note(PredictionNotes.CAVEAT), Controls.spacer(), more),
                        Controls.showWhen(general, open),
                        Controls.showWhen(particular, particular.textProperty().isNotEmpty()));
        session.prediction().resultProperty().subscribe(result -> {
            if (result != null) {
                general.setText(PredictionNotes.method(result.predictor()));
                particular.setText(String.join(" ", particular(session, result)));
            }
        });
    }

    private static List<String> particular(WhatIfSession session, Prediction result) {
        List<String> notes = new ArrayList<>(PredictionNotes.ofThisMap(result.predictor()));
        List<Change> inForce = session.document().value().settings().changes();
        if (inForce.size() > session.changes().size()) {
            notes.add("Changes to the map's own numbers, such as its parameters, play no part here.");
        }
        if (session.changes().stream().anyMatch(change -> change.action().takesValue())) {
            notes.add("Here a value is a multiple of the normal one, which is 1.");
        }
        if (inForce.stream().anyMatch(Change::isTimed)) {
            notes.add("A change with a time is taken to last.");
        }
        return notes;
    }
}
