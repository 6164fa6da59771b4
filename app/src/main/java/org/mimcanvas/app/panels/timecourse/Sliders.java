package org.mimcanvas.app.panels.timecourse;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.plot.Axis;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.base.Decimals;
import org.mimcanvas.model.base.Rounding;
import org.mimcanvas.model.diagram.Quantity;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.experiment.ModelValue;
import org.mimcanvas.translator.analysis.fitting.FitResult;
import org.mimcanvas.translator.analysis.fitting.FitResult.Estimate;
import org.mimcanvas.translator.analysis.stepping.EditImpact;

/** Values to try without changing the map. Keep writes them all into it, as one undoable edit. */
final class Sliders extends VBox {

    final ObservableList<SliderRow> rows = FXCollections.observableArrayList();

    private final DiagramDocument document;
    private final Runnable onMove;
    private final BooleanProperty moved = new SimpleBooleanProperty();
    private List<ModelValue> all = List.of();

    /** The map with the values that a fit found, for as long as the sliders and the map still make it. */
    private final ObjectProperty<@Nullable Source> fitted = new SimpleObjectProperty<>();

    Sliders(DiagramDocument document, Runnable onMove) {
        this.document = document;
        this.onMove = onMove;
        getStyleClass().add("course-sliders");
        ValuePicker picker = new ValuePicker("Add a slider", this::unused, this::add);
        picker.setId("course-add-slider");
        HBox.setHgrow(picker, Priority.ALWAYS);
        picker.setPrefWidth(60);
        Button keep = Controls.button("Keep", "Write these values into the map. This can be undone.", this::keep);
        keep.setId("course-keep");
        keep.getStyleClass().add(Styles.ACCENT);
        Button reset = Controls.iconButton(Feather.ROTATE_CCW, "Go back to the map's own values", this::reset);
        reset.setId("course-reset");
        VBox list = new VBox();
        Bindings.bindContent(list.getChildren(), rows);
        ScrollPane scroll = new ScrollPane(list);
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroll.setMinHeight(0);
        scroll.prefViewportHeightProperty().bind(list.heightProperty());
        HBox head = new HBox(
                Controls.describe(
                        picker,
                        "Find a parameter, rate or amount to drag or to fit. Those of what is selected on the map come first."),
                Controls.showWhen(reset, moved),
                Controls.showWhen(keep, moved));
        head.getStyleClass().add("course-head");
        getChildren().addAll(head, scroll);
    }

    /** The values that the map has now. */
    void offer(List<ModelValue> values) {
        all = values.stream().filter(value -> Double.isFinite(value.value())).toList();
        Map<String, ModelValue> byKey = new HashMap<>();
        all.forEach(value -> byKey.put(value.key(), value));
        rows.removeIf(row -> !byKey.containsKey(row.varied().key()));
        rows.forEach(row -> row.follow(requireNonNull(byKey.get(row.varied().key()))));
        moved.set(isMoved());
        Source best = fitted.get();
        if (best != null && EditImpact.compare(best, applyTo(document.source())) != EditImpact.SAME) {
            forgetFit();
        }
    }

    private List<ModelValue> unused() {
        Set<String> used = rows.stream().map(row -> row.varied().key()).collect(Collectors.toSet());
        return all.stream()
                .filter(value -> !used.contains(value.key()))
                .filter(value -> value.value() > 0 || !value.field().equals(Quantity.BASAL_RATE.field()))
                .sorted(Comparator.comparing(
                                (ModelValue value) -> !document.selection().contains(value.id()))
                        .thenComparing(value -> value.value() == 0))
                .toList();
    }

    private void add(ModelValue value) {
        rows.add(new SliderRow(value, this::move, row -> {
            rows.remove(row);
            if (row.isMoved()) {
                move();
            }
        }));
    }

    private void move() {
        forgetFit();
        moved.set(isMoved());
        onMove.run();
    }

    boolean isMoved() {
        return rows.stream().anyMatch(SliderRow::isMoved);
    }

    boolean isHeld() {
        return rows.stream().anyMatch(SliderRow::isHeld);
    }

    /** The source with the value of each slider that has been moved. */
    Source applyTo(Source source) {
        Source changed = source;
        for (SliderRow row : rows) {
            changed = row.isMoved() ? row.varied().set(changed, row.value()) : changed;
        }
        return changed;
    }

    /** The flags with which a command would do the same. */
    List<String> flags() {
        return rows.stream()
                .filter(SliderRow::isMoved)
                .flatMap(row -> Stream.of(
                        "--with",
                        Change.set(row.varied().key(), Decimals.format(row.value()))
                                .toString()))
                .toList();
    }

    /** Each with the value at which its slider stands. */
    List<ModelValue> values() {
        return rows.stream().map(row -> row.varied().withValue(row.value())).toList();
    }

    void forgetFit() {
        if (fitted.get() != null) {
            fitted.set(null);
            rows.forEach(SliderRow::clearVerdict);
        }
    }

    /** For taking down what was said of a fit. */
    void whenFitForgotten(Runnable action) {
        fitted.addListener((property, before, now) -> {
            if (now == null) {
                action.run();
            }
        });
    }

    void show(FitResult result) {
        forgetFit();
        for (Estimate estimate : result.estimates()) {
            String error = estimate.error() != null
                    ? "± " + Axis.label(Rounding.to(2, estimate.error()))
                    : result.finished() ? "not fixed" : "";
            rows.stream()
                    .filter(row -> row.varied().key().equals(estimate.varied().key()))
                    .forEach(row -> row.show(Rounding.to(5, estimate.value()), error));
        }
        move();
        fitted.set(applyTo(document.source()));
    }

    private void keep() {
        document.replace(fitted.get() != null ? "Fit" : "Set values", applyTo(document.source()));
    }

    private void reset() {
        rows.forEach(row -> row.show(row.varied().value(), ""));
        move();
    }
}
