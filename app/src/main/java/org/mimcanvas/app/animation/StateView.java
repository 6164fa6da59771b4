package org.mimcanvas.app.animation;

import javafx.beans.binding.Bindings;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextFlow;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.calculus.text.Notation;
import org.mimcanvas.model.calculus.text.Printer;
import org.mimcanvas.model.simulation.states.Wording;

/** The present state as a term, under it the step that led there and its derivation. */
final class StateView extends VBox {
    private static final double STATE_SHARE = 0.3;

    private final Label stateHeading = Controls.heading("");
    private final TextFlow state = new TextFlow();
    private final Label stepHeading = Controls.heading("");
    private final Label action = new Label();
    private final DerivationView derivation = new DerivationView();
    private final Label invitation;
    private final Printer actions = new Printer(Notation.UNICODE);

    StateView(boolean hasMap) {
        getStyleClass().add("run-state");
        state.setId("run-state");
        action.setId("run-action");

        invitation = Controls.note("Click a step in the list" + (hasMap ? " or a lit line on the map" : "")
                + ", or press Play. The rule of the calculus that proves each step appears here.");
        ScrollPane stateScroll = scrolling(state, "The state as a term");
        stateScroll
                .prefViewportHeightProperty()
                .bind(Bindings.createDoubleBinding(
                        () -> Math.min(state.prefHeight(state.getWidth()) + 2, getHeight() * STATE_SHARE),
                        state.widthProperty(),
                        state.accessibleTextProperty(),
                        heightProperty()));
        stateScroll.setMinHeight(Region.USE_PREF_SIZE);
        ScrollPane proofScroll = scrolling(new VBox(invitation, derivation), "The derivation of the last step");
        VBox.setVgrow(proofScroll, Priority.ALWAYS);
        stepHeading.setMinWidth(Region.USE_PREF_SIZE);

        HBox step = new HBox(8, stepHeading, action);
        step.getStyleClass().add("run-step");
        getChildren().addAll(stateHeading, stateScroll, step, proofScroll);
    }

    private static ScrollPane scrolling(Region content, String name) {
        ScrollPane scroll = new ScrollPane(content);
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroll.setMinHeight(0);
        scroll.setAccessibleText(name);
        return scroll;
    }

    void show(Snapshot snapshot) {
        int position = snapshot.position();
        double time = snapshot.trace().time(position);
        stateHeading.setText((position == 0 ? "Initial state" : "State after " + Wording.count(position, "step"))
                + (time > 0 ? ", at time " + Labels.number(time) : ""));
        Formulas.fill(state, snapshot.state());
        stepHeading.setText(position == 0 ? "No step taken yet" : "Last action");
        action.setText(snapshot.last()
                .map(step -> actions.action(step.action()).string())
                .orElse(""));
        invitation.setVisible(position == 0 && !snapshot.isDead());
        invitation.setManaged(invitation.isVisible());
        derivation.show(snapshot.proofs());
    }
}
