package org.mimcanvas.app.panels.timecourse;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.document.Job;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.ValueField;
import org.mimcanvas.model.base.Failures;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.simulation.ensemble.Rounding;
import org.mimcanvas.translator.CompiledModel;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.experiment.Parameter;
import org.mimcanvas.translator.analysis.experiment.Scan;
import org.mimcanvas.translator.analysis.experiment.Variation;

/** The parameter of a scan, and its values. */
final class ScanFields extends VBox {
    private static final double FIELD_WIDTH = 70;

    private final ComboBox<Parameter> parameter = new ComboBox<>();
    private final ValueField<Double> from = ValueField.number("The first value", 0, value -> {});
    private final ValueField<Double> to = ValueField.number("The last value", 1, value -> {});
    private final ValueField<Long> steps = ValueField.whole("In how many steps", 10, 1, Scan.MAX_STEPS, value -> {});
    private final CheckBox logarithmic = new CheckBox("Logarithmic");
    private final Label fault = new Label();
    private final Job<List<Parameter>> listing = new Job<>();
    private String suggestedFor = "";

    ScanFields(Runnable run) {
        getStyleClass().add("course-scan");
        parameter.setId("course-parameter");
        parameter.setMaxWidth(Double.MAX_VALUE);
        parameter.setPromptText("Nothing to vary");
        parameter.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable Parameter one) {
                return one == null ? "" : one.label();
            }

            @Override
            public @Nullable Parameter fromString(String text) {
                return null;
            }
        });
        parameter.valueProperty().subscribe(this::suggestRange);
        fault.getStyleClass().add("fault");
        fault.setWrapText(true);
        getChildren()
                .addAll(
                        Controls.describe(parameter, "The amount or rate to vary"),
                        new HBox(
                                PlanFields.labelled("From", from, FIELD_WIDTH, run),
                                PlanFields.labelled("To", to, FIELD_WIDTH, run)),
                        new HBox(
                                PlanFields.labelled("Steps", steps, FIELD_WIDTH, run),
                                Controls.describe(logarithmic, "Space the values by even ratios")),
                        Controls.showWhen(fault, fault.textProperty().isNotEmpty()));
        listing.whenEnded(this::offer);
    }

    /** Lists the parameters of the source, and keeps the one that was chosen. */
    void follow(Source source) {
        listing.start(progress -> Variation.parameters(CompiledModel.of(source)));
    }

    void close() {
        listing.clear();
    }

    /** Empty if there is a fault, which is then shown. */
    Optional<Scan> scan() {
        if (Stream.of(from, to, steps).filter(field -> !field.commit()).count() > 0 || parameter.getValue() == null) {
            return Optional.empty();
        }
        try {
            fault.setText("");
            return Optional.of(Scan.between(
                    parameter.getValue(),
                    from.value(),
                    to.value(),
                    steps.value().intValue(),
                    logarithmic.isSelected()));
        } catch (InputException e) {
            fault.setText(e.getMessage());
            return Optional.empty();
        }
    }

    private void offer() {
        List<Parameter> all = Objects.requireNonNullElse(listing.result(), List.of());
        Throwable failure = listing.failureProperty().get();
        String key = suggestedFor;
        fault.setText(failure == null ? "" : Failures.message(failure));
        parameter.getItems().setAll(all);
        parameter.setValue(all.stream()
                .filter(one -> one.key().equals(key))
                .findFirst()
                .orElse(all.isEmpty() ? null : all.get(0)));
    }

    /** A rate by a factor of ten to each side, and an amount from nothing to twice what it is. */
    private void suggestRange(@Nullable Parameter chosen) {
        if (chosen == null || chosen.key().equals(suggestedFor)) {
            return;
        }
        suggestedFor = chosen.key();
        boolean amount = chosen.field() == Parameter.Field.AMOUNT;
        boolean byRatio = !amount && chosen.value() > 0 && chosen.value() < 1e300;
        logarithmic.setSelected(byRatio);
        from.setValue(byRatio ? Rounding.to(6, chosen.value() / 10) : 0);
        double most = Math.min((double) Limits.AMOUNT, Math.max(10, 2 * chosen.value()));
        to.setValue(byRatio ? Rounding.to(6, chosen.value() * 10) : amount ? most : 1);
    }
}
