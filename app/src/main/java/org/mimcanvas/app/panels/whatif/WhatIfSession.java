package org.mimcanvas.app.panels.whatif;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.document.Job;
import org.mimcanvas.app.document.LineActions;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.drawing.overlay.ChangeOverlay.Forecast;
import org.mimcanvas.app.ui.Workbench;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Copies;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.diagram.whatif.ChangeTargets;
import org.mimcanvas.model.diagram.whatif.Experiments;
import org.mimcanvas.translator.analysis.prediction.NodeEffect;
import org.mimcanvas.translator.analysis.prediction.Prediction;
import org.mimcanvas.translator.analysis.prediction.Predictor;

/** Keeps the prediction for the changes in force up to date and on the map, while a What if panel is in view. */
public final class WhatIfSession implements LineActions {
    private static final int PREPARED_ELEMENTS = 1_000;

    private record Baseline(Diagram map, List<Change> given, Predictor predictor) {}

    private final DiagramDocument document;
    private final Workbench workbench;
    private final ObservableValue<Inks> inks;
    private final Job<Prediction> prediction = new Job<>();
    private final Job<Set<String>> carriers = new Job<>();
    private final IntegerProperty givenCount = new SimpleIntegerProperty();
    private final AtomicReference<@Nullable Baseline> baseline = new AtomicReference<>();
    /** A click waits for a second one, since the bar of changes would move the map from under the pointer. */
    private final PauseTransition pendingClick = new PauseTransition(Duration.millis(300));

    private boolean showing;

    public WhatIfSession(DiagramDocument document, Workbench workbench) {
        this.document = document;
        this.workbench = workbench;
        inks = Bindings.createObjectBinding(
                () -> workbench.darkProperty().get() ? Inks.DARK : Inks.LIGHT, workbench.darkProperty());
        document.valueProperty().subscribe((before, now) -> predict());
        givenCount.subscribe((before, now) -> predict());
        document.selectionProperty().subscribe((before, now) -> trace());
        prediction.whenEnded(this::trace);
        carriers.whenEnded(this::show);
    }

    DiagramDocument document() {
        return document;
    }

    Workbench workbench() {
        return workbench;
    }

    ObservableValue<Inks> inks() {
        return inks;
    }

    Job<Prediction> prediction() {
        return prediction;
    }

    /** So many of the first changes hold on both sides of the comparison. */
    IntegerProperty givenCountProperty() {
        return givenCount;
    }

    /** The changes in force that name something drawn. A steady state is the same whenever they were made. */
    List<Change> changes() {
        Diagram map = document.value();
        return map.settings().changes().stream()
                .filter(change -> Predictor.takes(map, change))
                .map(change -> change.withTime(null))
                .toList();
    }

    void setShowing(boolean now) {
        showing = now;
        document.lineActionsProperty().set(now ? this : LineActions.NONE);
        if (now) {
            predict();
        } else {
            prediction.clear();
            trace();
        }
    }

    /** With no change it still runs on a map that is not large, so that the first click finds the baseline ready. */
    private void predict() {
        List<Change> all = changes();
        if (givenCount.get() > 0 && givenCount.get() >= all.size()) {
            givenCount.set(0);
        } else if (all.isEmpty() && document.value().elements().size() > PREPARED_ELEMENTS) {
            prediction.clear();
        } else if (showing) {
            Diagram map = document.value();
            int given = givenCount.get();
            prediction.start(progress ->
                    predictor(map, all.subList(0, given), progress).predict(all.subList(given, all.size()), progress));
        }
    }

    /** The map without its changes and its layout, so that moving a box starts no new work. */
    static Diagram meaning(Diagram map) {
        return Diagram.of(
                map.settings().withChanges(List.of()).withExperiments(List.of()),
                map.elements().stream().map(Element::withoutLayout).toList());
    }

    /** For background work. The last one is kept. */
    Predictor predictor(Diagram changed, List<Change> given, Progress progress) {
        Diagram map = meaning(changed);
        Baseline known = baseline.get();
        if (known == null || !known.map.equals(map) || !known.given.equals(given)) {
            known = new Baseline(map, given, new Predictor(map, given, Predictor.DEFAULT_SAMPLES, 0, progress));
            baseline.set(known);
        }
        return known.predictor;
    }

    /** What is predicted of the one node that is selected. */
    Optional<NodeEffect> selected() {
        Set<String> selection = document.selection();
        return selection.size() == 1 ? effect(selection.iterator().next()) : Optional.empty();
    }

    private Optional<NodeEffect> effect(String id) {
        return Optional.ofNullable(prediction.result())
                .filter(result -> !result.changes().isEmpty())
                .map(result -> result.nodes().get(Copies.original(document.value(), id)));
    }

    private void trace() {
        Prediction result = prediction.result();
        carriers.clear();
        show();
        selected()
                .filter(node -> result != null && node.direction() != NodeEffect.Trend.SAME && !isChanged(node.id()))
                .ifPresent(node -> carriers.start(
                        progress -> Objects.requireNonNull(result).carriers(node.id())));
    }

    private void show() {
        Prediction result = prediction.result();
        Set<String> lit = carriers.result();
        document.forecastProperty()
                .set(
                        result == null || result.changes().isEmpty()
                                ? Forecast.NONE
                                : new Forecast(result.nodes(), lit == null ? Set.of() : lit));
    }

    boolean isChanged(String id) {
        return document.value().settings().changes().stream()
                .anyMatch(change -> change.target().equals(id));
    }

    @Override
    public void click(String clicked) {
        String id = Copies.original(document.value(), clicked);
        pendingClick.setOnFinished(event -> toggle(id));
        pendingClick.playFromStart();
    }

    @Override
    public void withdrawClick() {
        pendingClick.stop();
    }

    /** The first click knocks out, and a click on what is changed restores it. Any other only selects. */
    private void toggle(String id) {
        if (isChanged(id)) {
            document.edit(
                    "Restore",
                    map -> Experiments.takeBack(map, change -> change.target().equals(id)));
        } else if (knocksOut(id)) {
            document.putInForce(List.of(Change.knockOut(id)));
        }
    }

    private boolean knocksOut(String id) {
        return document.value().settings().changes().isEmpty()
                && document.value().isNode(id);
    }

    @Override
    public Optional<String> explain(String pointed) {
        String id = Copies.original(document.value(), pointed);
        String name = ChangeTargets.name(document.value(), id);
        if (isChanged(id)) {
            return Optional.of("Click to restore " + name);
        }
        return knocksOut(id)
                ? Optional.of("Click to knock out " + name)
                : effect(id).map(NodeEffect::sentence);
    }

    /** In place of whatever is in force. */
    void tryOnly(List<Change> changes) {
        document.edit("Change", map -> map.withChanges(changes));
    }
}
