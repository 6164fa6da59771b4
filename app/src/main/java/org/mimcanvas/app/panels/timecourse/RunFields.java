package org.mimcanvas.app.panels.timecourse;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.mimcanvas.app.plot.Axis;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.ValueField;
import org.mimcanvas.model.base.TypedNumbers;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.change.RunSettings;
import org.mimcanvas.model.diagram.change.SavedExperiment;
import org.mimcanvas.model.kinetics.Kinetics;
import org.mimcanvas.model.simulation.ensemble.Plan;
import org.mimcanvas.model.simulation.ode.OdeSettings;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.experiment.Method;
import org.mimcanvas.translator.analysis.experiment.RunRequest;

/** The fields of a run's settings. Each shows only with the kind of run that it bears on. */
final class RunFields {

    /** What Run does. */
    enum Kind {
        DETERMINISTIC("Deterministic"),
        STOCHASTIC("Stochastic"),
        BOTH("Both");

        private final String text;

        Kind(String text) {
            this.text = text;
        }

        @Override
        public String toString() {
            return text;
        }
    }

    private static final int POINTS = 500;

    final ChoiceBox<Kind> kind = new ChoiceBox<>(FXCollections.observableArrayList(Kind.values()));
    final ValueField<Double> until = number("The time at which each run ends", 10);
    final ObservableValue<Boolean> deterministic = kind.valueProperty().map(chosen -> chosen != Kind.STOCHASTIC);
    private final ObservableValue<Boolean> stochastic =
            kind.valueProperty().map(chosen -> chosen != Kind.DETERMINISTIC);
    private final ValueField<Long> runs = ValueField.whole(
            "How many stochastic runs; several give a mean and its spread", 1, 1, Integer.MAX_VALUE, value -> {});
    private final ValueField<Long> points =
            ValueField.whole("At how many even steps the amounts are taken", POINTS, 1, 100_000, value -> {});
    private final ValueField<Optional<Long>> seed = optional(
            "The seed that fixes the result; leave it empty for a new one each time",
            text -> TypedNumbers.whole(text, Long.MIN_VALUE, Long.MAX_VALUE),
            String::valueOf);
    private final ValueField<Double> rtol = new ValueField<>(
            "The solver's relative tolerance",
            OdeSettings.DEFAULT.rtol(),
            OdeSettings::parseRtol,
            Axis::label,
            value -> {});
    private final ValueField<Optional<Double>> atol = optional(
            "The solver's absolute tolerance; leave it empty to scale it to the amounts",
            OdeSettings::parseAtol,
            Axis::label);
    private final ToggleButton more = new ToggleButton(null, new FontIcon(Feather.SETTINGS));
    private final Runnable run;
    private long lastSeed;

    /** Enter in any field runs. A map that has real kinetics starts deterministic. */
    RunFields(Source source, Runnable run) {
        this.run = run;
        boolean kinetics = source instanceof Source.OfDiagram drawn
                && (!drawn.diagram().kinetics().equals(Kinetics.NONE)
                        || !drawn.diagram().details().counts().isEmpty());
        kind.setValue(kinetics ? Kind.DETERMINISTIC : Kind.STOCHASTIC);
        kind.setId("course-kind");
        Controls.describe(
                kind,
                "Deterministic solves differential equations, which suit large amounts. Stochastic follows each molecule's chances.");
        seed.field().setPromptText("any");
        atol.field().setPromptText("auto");
        more.setId("course-settings");
        more.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
        Controls.describe(more, "More settings: points, seed and tolerances");
    }

    /** With an exponent where the digits would not fit, so that 1e7 stays 1e7. */
    static ValueField<Double> number(String description, double initial) {
        return new ValueField<>(description, initial, TypedNumbers::nonNegative, Axis::label, value -> {});
    }

    private static <T> ValueField<Optional<T>> optional(
            String description, Function<String, T> parser, Function<T, String> printer) {
        return new ValueField<>(
                description,
                Optional.empty(),
                text -> text.isBlank() ? Optional.empty() : Optional.of(parser.apply(text)),
                value -> value.map(printer).orElse(""),
                value -> {});
    }

    /** For the bar. */
    List<Node> controls() {
        return List.of(
                kind,
                labelled("Until", until, 64, run),
                Controls.showWhen(labelled("Runs", runs, 52, run), stochastic));
    }

    ToggleButton moreButton() {
        return more;
    }

    /** The row that {@link #moreButton} opens. */
    Node moreRow() {
        return Controls.showWhen(
                row(
                        labelled("Points", points, 64, run),
                        Controls.showWhen(labelled("Seed", seed, 80, run), stochastic),
                        Controls.showWhen(labelled("Relative tolerance", rtol, 64, run), deterministic),
                        Controls.showWhen(labelled("Absolute", atol, 64, run), deterministic)),
                more.selectedProperty());
    }

    /** Takes what a saved experiment says of its run. */
    void adopt(RunSettings saved) {
        if (saved.method() != null && kind.getValue() != Kind.BOTH) {
            kind.setValue(saved.method().equalsIgnoreCase(Method.ODE.name()) ? Kind.DETERMINISTIC : Kind.STOCHASTIC);
        }
        Optional.ofNullable(saved.until()).ifPresent(until::setValue);
        Optional.ofNullable(saved.runs()).map(Integer::longValue).ifPresent(runs::setValue);
        points.setValue((long) Math.max(POINTS, Objects.requireNonNullElse(saved.points(), 0)));
        seed.setValue(Optional.ofNullable(saved.seed()));
        rtol.setValue(Objects.requireNonNullElse(saved.rtol(), OdeSettings.DEFAULT.rtol()));
        atol.setValue(Optional.ofNullable(saved.atol()));
    }

    /** As an experiment would be saved with them. */
    RunSettings settings() {
        Double end = until.value();
        Integer count = points.value().intValue();
        return kind.getValue() == Kind.STOCHASTIC
                ? new RunSettings(
                        null,
                        0,
                        end,
                        count,
                        runs.value().intValue(),
                        seed.value().orElse(null),
                        null,
                        null)
                : new RunSettings(
                        Keywords.of(Method.ODE),
                        0,
                        end,
                        count,
                        null,
                        null,
                        rtol.value() == OdeSettings.DEFAULT.rtol() ? null : rtol.value(),
                        atol.value().orElse(null));
    }

    /** Takes what has been typed, and says whether all of it is sound. */
    boolean commit() {
        boolean hiddenSound = Stream.of(points, seed, rtol, atol)
                        .filter(field -> !field.commit())
                        .count()
                == 0;
        more.setSelected(more.isSelected() || !hiddenSound);
        return Stream.of(until, runs).filter(field -> !field.commit()).count() == 0 && hiddenSound;
    }

    /** Where no seed is given, later requests have a new one. A slider keeps it, so that only the slider moves the curves. */
    void drawSeed() {
        lastSeed = Plan.freshSeed();
    }

    OdeSettings solver() {
        return new OdeSettings(rtol.value(), atol.value().orElse(null), false);
    }

    /** One for each kind of run, the deterministic one first. */
    List<RunRequest> requests(Source source, SavedExperiment experiment, boolean steady) {
        RunSettings saved = experiment.run();
        double end = until.value() > saved.start() || saved.until() == null ? until.value() : saved.until();
        Plan plan = new Plan(
                saved.start(),
                end,
                points.value().intValue(),
                runs.value().intValue(),
                seed.value().orElse(lastSeed),
                0,
                Plan.UNLIMITED);
        RunRequest request = RunRequest.of(source, plan).withExperiment(experiment);
        RunRequest ode = request.withOde(solver().withSteady(steady));
        return switch (kind.getValue()) {
            case DETERMINISTIC -> List.of(ode);
            case STOCHASTIC -> List.of(request);
            case BOTH -> List.of(request.withOde(solver()), request);
        };
    }

    /** Controls that wrap where the panel is narrow. */
    static FlowPane row(Node... controls) {
        FlowPane row = new FlowPane(controls);
        row.getStyleClass().add("course-row");
        return row;
    }

    /** The field with its label before it. */
    static HBox labelled(String text, ValueField<?> field, double width, Runnable run) {
        Label label = new Label(text);
        label.setLabelFor(field.field());
        label.setMinWidth(Region.USE_PREF_SIZE);
        field.field().setId("course-" + text.toLowerCase(Locale.ROOT).replace(' ', '-'));
        field.field()
                .prefWidthProperty()
                .bind(field.field()
                        .lengthProperty()
                        .map(length -> Math.max(width, Math.min(2 * width, 18 + 8.0 * length.intValue()))));
        field.field().setMaxWidth(Region.USE_PREF_SIZE);
        field.field().addEventHandler(ActionEvent.ACTION, event -> run.run());
        field.setMinWidth(width);
        field.setMaxWidth(2 * width);
        HBox pair = new HBox(label, field);
        pair.getStyleClass().add("course-field");
        return pair;
    }
}
