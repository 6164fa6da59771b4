package org.mimcanvas.app.animation;

import static java.util.Objects.requireNonNull;

import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextFlow;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.base.Prose;
import org.mimcanvas.model.calculus.text.Notation;
import org.mimcanvas.model.calculus.text.Printer;

/** The present state as a term, under it the step that led there and its derivation. */
final class StateView extends VBox {
    private static final double STATE_SHARE = 0.27;

    private final Label stateHeading = Controls.heading("");
    private final CheckBox capabilities = new CheckBox("Capabilities");
    private final TextFlow state = new TextFlow();
    private final Label stepHeading = Controls.heading("");
    private final Label action = new Label();
    private final DerivationView derivation = new DerivationView();
    private final Label invitation = Controls.note("");
    private final boolean hasMap;
    private final Printer actions = new Printer(Notation.UNICODE);
    private @Nullable Snapshot shown;

    StateView(boolean hasMap) {
        this.hasMap = hasMap;
        getStyleClass().add("run-state");
        state.setId("run-state");
        action.setId("run-action");
        Controls.describe(capabilities, "Show each molecule's capability μ. The term's text defines them.");
        capabilities.setOnAction(event -> show(requireNonNull(shown)));
        invitation.managedProperty().bind(invitation.visibleProperty());
        ScrollPane proof =
                scrolling(new ScrollPane(new VBox(invitation, derivation)), "The derivation of the last step");
        proof.setPrefHeight(0);
        VBox.setVgrow(proof, Priority.ALWAYS);
        stepHeading.setMinWidth(Region.USE_PREF_SIZE);
        HBox step = new HBox(8, stepHeading, action);
        step.getStyleClass().add("run-step");
        getChildren()
                .addAll(
                        new HBox(stateHeading, Controls.spacer(), capabilities),
                        scrolling(new Snug(), "The state as a term"),
                        step,
                        proof);
    }

    private static ScrollPane scrolling(ScrollPane scroll, String name) {
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroll.setMinHeight(0);
        scroll.setAccessibleText(name);
        return scroll;
    }

    void show(Snapshot snapshot) {
        if (shown == null || shown.combinatorial() != snapshot.combinatorial()) {
            capabilities.setSelected(!snapshot.combinatorial());
        }
        shown = snapshot;
        Formulas formulas = new Formulas(capabilities.isSelected());
        int position = snapshot.position();
        double time = snapshot.trace().time(position);
        stateHeading.setText((position == 0 ? "Initial state" : "State after " + Prose.count(position, "step"))
                + (time > 0 ? ", at time " + RunLabels.number(time) : ""));
        formulas.fill(state, snapshot.state());
        stepHeading.setText(position == 0 ? "No step taken yet" : "Last action");
        action.setText(snapshot.last()
                .map(step -> actions.action(step.action()).string())
                .orElse(""));
        action.setAccessibleText(action.getText());
        Controls.explain(action, action.getText());
        invitation.setText("Click a step in the list" + (hasMap ? " or a lit line on the map" : "")
                + ", or press Play. The rule of the calculus that proves each step appears here."
                + (snapshot.combinatorial() ? " A count on the map includes the molecules that are bound." : ""));
        invitation.setVisible(position == 0 && !snapshot.isDead());
        derivation.show(snapshot.proofs(), formulas);
        requestLayout();
    }

    /** As tall as the state's text, up to the whole lines that fit in a share of the column. */
    private final class Snug extends ScrollPane {
        private static final double SCROLL_BAR = 10;

        Snug() {
            super(state);
        }

        @Override
        protected double computePrefHeight(double width) {
            Region column = StateView.this;
            double room = column.getWidth() - column.snappedLeftInset() - column.snappedRightInset() - SCROLL_BAR;
            double line = Math.max(1, state.prefHeight(-1));
            double wholeLines = line * Math.max(1, Math.floor(column.getHeight() * STATE_SHARE / line));
            return Math.min(state.prefHeight(room), wholeLines) + 3;
        }
    }
}
