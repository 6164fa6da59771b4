package org.mimcanvas.app.panels.timecourse;

import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.mimcanvas.app.plot.Axis;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.ValueField;
import org.mimcanvas.model.base.Rounding;
import org.mimcanvas.model.base.TypedNumbers;
import org.mimcanvas.translator.analysis.experiment.ModelValue;
import org.mimcanvas.translator.analysis.experiment.SingleMolecules;

/** One value on a slider. A positive one moves by factors, up to a hundred to each side; any number can be typed. */
final class SliderRow extends VBox {

    private static final double DECADES = 2;

    private final Slider slider = new Slider(-1, 1, 0);
    private final ValueField<Double> field;
    private final Label verdict = new Label();
    private final Runnable onMove;
    private ModelValue varied;
    private double centre;
    private boolean placing;

    SliderRow(ModelValue varied, Runnable onMove, Consumer<SliderRow> onRemove) {
        this.varied = varied;
        this.onMove = onMove;
        getStyleClass().add("course-slider");
        field = new ValueField<>(
                "The " + varied.label(),
                varied.value(),
                this::parse,
                number -> Axis.label(Rounding.to(5, number)),
                value -> {
                    show(value, "");
                    onMove.run();
                });
        field.field().setPrefWidth(88);
        field.setMinWidth(88);
        field.setMaxWidth(88);
        Label name = Controls.describe(new Label(varied.label()), varied.label());
        name.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        verdict.setMinWidth(USE_PREF_SIZE);
        verdict.getStyleClass().add(Styles.TEXT_MUTED);
        slider.setAccessibleText(varied.label());
        slider.setBlockIncrement(0.025);
        slider.setMinWidth(40);
        slider.valueProperty().subscribe(this::slide);
        slider.valueChangingProperty().subscribe(() -> {
            if (!slider.isValueChanging()) {
                onMove.run();
            }
        });
        HBox.setHgrow(slider, Priority.ALWAYS);
        getChildren()
                .addAll(
                        new HBox(
                                name,
                                Controls.spacer(),
                                verdict,
                                Controls.iconButton(Feather.X, "Remove this slider", () -> onRemove.accept(this))),
                        new HBox(slider, field));
        centre = varied.value();
        show(centre, "");
    }

    /** Only a parameter can be negative. */
    private double parse(String text) {
        boolean negative = varied.field().isEmpty() && text.strip().matches("[-−].*");
        return negative ? -TypedNumbers.nonNegative(text.strip().substring(1)) : TypedNumbers.nonNegative(text);
    }

    /** With the map's own value. */
    ModelValue varied() {
        return varied;
    }

    double value() {
        return field.value();
    }

    boolean isMoved() {
        return value() != varied.value();
    }

    boolean isHeld() {
        return slider.isValueChanging();
    }

    /** After an edit. The slider takes a value that the edit changed. */
    void follow(ModelValue now) {
        boolean changed = now.value() != varied.value();
        varied = now;
        if (changed && now.value() != value()) {
            show(now.value(), "");
        }
    }

    /** Shows a value without running, with what a fit says of it. */
    void show(double value, String error) {
        field.setValue(value);
        verdict.setText(error);
        if (!(Math.abs(position(value)) <= 1)) {
            centre = value;
        }
        placing = true;
        slider.setValue(position(value));
        placing = false;
    }

    void clearVerdict() {
        verdict.setText("");
    }

    private double position(double value) {
        return centre > 0 ? Math.log10(value / centre) / DECADES : 2 * (value - 2 * centre) / evenRange() - 1;
    }

    private double valueAt(double position) {
        return centre > 0 ? centre * Math.pow(10, DECADES * position) : 2 * centre + evenRange() * (position + 1) / 2;
    }

    /** Of a slider that starts at 0 or below. */
    private double evenRange() {
        return centre < 0 ? -4 * centre : varied.isAmount() ? SingleMolecules.MANY : 1;
    }

    private void slide() {
        if (!placing) {
            double value = Rounding.to(3, valueAt(slider.getValue()));
            field.setValue(varied.whole() && centre == Math.rint(centre) ? Math.rint(value) : value);
            clearVerdict();
            onMove.run();
        }
    }
}
