package org.mimcanvas.app.panels.timecourse;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.ValueField;
import org.mimcanvas.model.base.Failures;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.base.Rounding;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.experiment.ModelValue;
import org.mimcanvas.translator.analysis.experiment.Scan;

/** What a scan varies, and over which values. */
final class ScanFields {

    private static final double FIELD_WIDTH = 58;

    final ToggleButton toggle = new ToggleButton("Scan");

    private final RunFields fields;
    private final Runnable run;
    private final ComboBox<ModelValue> varied = new ComboBox<>();
    private final ValueField<Double> from = RunFields.number("The first value", 0);
    private final ValueField<Double> to = RunFields.number("The last value", 1);
    private final ValueField<Long> steps = ValueField.whole("In how many steps", 10, 1, Scan.MAX_STEPS, value -> {});
    private final CheckBox logarithmic = new CheckBox("Even ratios");
    private final CheckBox steady = new CheckBox("Steady state");
    private final Label fault = new Label();
    private String suggestedFor = "";

    ScanFields(RunFields fields, Runnable run) {
        this.fields = fields;
        this.run = run;
        toggle.setId("course-scan");
        toggle.getStyleClass().add(Styles.FLAT);
        Controls.describe(toggle, "Plot the final amounts against one parameter, rate or amount");
        varied.setId("course-parameter");
        varied.setPrefWidth(220);
        varied.setPromptText("Nothing to vary");
        varied.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable ModelValue one) {
                return one == null ? "" : one.label();
            }

            @Override
            public @Nullable ModelValue fromString(String text) {
                return null;
            }
        });
        varied.valueProperty().subscribe(this::suggestRange);
        fault.getStyleClass().add("fault");
    }

    /** It shows while the toggle is on. */
    Node row() {
        return Controls.showWhen(
                RunFields.row(
                        Controls.describe(varied, "The parameter, rate or amount to vary"),
                        RunFields.labelled("From", from, FIELD_WIDTH, run),
                        RunFields.labelled("To", to, FIELD_WIDTH, run),
                        RunFields.labelled("Steps", steps, 44, run),
                        Controls.describe(logarithmic, "Space the values evenly on a logarithmic axis"),
                        Controls.showWhen(
                                Controls.describe(
                                        steady, "Plot the amounts that each run settles in, however long that takes"),
                                fields.kind.valueProperty().isEqualTo(RunFields.Kind.DETERMINISTIC)),
                        Controls.showWhen(fault, fault.textProperty().isNotEmpty())),
                toggle.selectedProperty());
    }

    boolean isSteady() {
        return toggle.isSelected() && steady.isSelected();
    }

    /** Empty if there is a fault, which is then shown. */
    Optional<Scan> scan(Source source) {
        if (Stream.of(from, to, steps).filter(field -> !field.commit()).count() > 0 || varied.getValue() == null) {
            return Optional.empty();
        }
        ModelValue chosen = fields.kind.getValue() == RunFields.Kind.DETERMINISTIC
                ? varied.getValue().continuousIn(source)
                : varied.getValue();
        try {
            fault.setText("");
            return Optional.of(
                    Scan.between(chosen, from.value(), to.value(), steps.value().intValue(), logarithmic.isSelected()));
        } catch (InputException e) {
            fault.setText(e.getMessage());
            return Optional.empty();
        }
    }

    /** The source's values, or why they could not be listed. The one that was chosen stays so. */
    void offer(List<ModelValue> all, @Nullable Throwable failure) {
        String key = suggestedFor;
        fault.setText(failure == null ? "" : Failures.message(failure));
        varied.getItems().setAll(all);
        varied.setValue(all.stream()
                .filter(one -> one.key().equals(key))
                .findFirst()
                .orElse(all.isEmpty() ? null : all.get(0)));
    }

    /** A rate by a factor of ten to each side, and an amount from nothing to twice what it is. */
    private void suggestRange(@Nullable ModelValue chosen) {
        if (chosen == null || chosen.key().equals(suggestedFor)) {
            return;
        }
        suggestedFor = chosen.key();
        boolean amount = chosen.isAmount();
        boolean byRatio = !amount && chosen.value() > 0 && chosen.value() < 1e300;
        logarithmic.setSelected(byRatio);
        from.setValue(byRatio ? Rounding.to(6, chosen.value() / 10) : 0);
        double most = Math.min(
                (double) Limits.AMOUNT, Math.max(chosen.whole() || chosen.value() == 0 ? 10 : 0, 2 * chosen.value()));
        to.setValue(byRatio ? Rounding.to(6, chosen.value() * 10) : amount ? most : 1);
    }
}
