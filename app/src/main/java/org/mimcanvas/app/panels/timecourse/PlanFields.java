package org.mimcanvas.app.panels.timecourse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.mimcanvas.app.ui.ValueField;
import org.mimcanvas.model.base.TypedNumbers;
import org.mimcanvas.model.simulation.ensemble.Plan;

/** The fields of a run's settings. */
final class PlanFields {
    private static final int POINTS = 500;

    private final ValueField<Double> until = ValueField.number("The time at which each run ends", 10, value -> {});
    private final ValueField<Long> runs =
            ValueField.whole("How many runs; several give a mean and its spread", 1, 1, Integer.MAX_VALUE, value -> {});
    private final ValueField<Long> points =
            ValueField.whole("At how many even steps the amounts are taken", POINTS, 1, 100_000, value -> {});
    private final ValueField<Optional<Long>> seed = new ValueField<>(
            "The seed that fixes the result; leave it empty for a new one each time",
            Optional.empty(),
            text -> text.isBlank()
                    ? Optional.empty()
                    : Optional.of(TypedNumbers.whole(text, Long.MIN_VALUE, Long.MAX_VALUE)),
            value -> value.map(String::valueOf).orElse(""),
            value -> {});
    private final List<Node> controls = new ArrayList<>();

    /** Enter in any field runs. */
    PlanFields(Runnable run) {
        seed.field().setPromptText("any");
        add("Until", until, 66, run);
        add("Runs", runs, 60, run);
        add("Points", points, 60, run);
        add("Seed", seed, 72, run);
    }

    List<Node> controls() {
        return controls;
    }

    /** Empty if a field shows a fault. */
    Optional<Plan> plan() {
        if (Stream.of(until, runs, points, seed)
                        .filter(field -> !field.commit())
                        .count()
                > 0) {
            return Optional.empty();
        }
        return Optional.of(Plan.of(
                until.value(),
                points.value().intValue(),
                runs.value().intValue(),
                seed.value().orElseGet(Plan::freshSeed)));
    }

    /** The field with its label before it. */
    static HBox labelled(String text, ValueField<?> field, double width, Runnable run) {
        Label label = new Label(text);
        label.setLabelFor(field.field());
        label.setMinWidth(Region.USE_PREF_SIZE);
        field.field().setId("course-" + text.toLowerCase(Locale.ROOT));
        field.field().setPrefWidth(width);
        field.field().setMaxWidth(width);
        field.field().addEventHandler(ActionEvent.ACTION, event -> run.run());
        field.setMinWidth(width);
        field.setMaxWidth(2 * width);
        HBox pair = new HBox(label, field);
        pair.getStyleClass().add("course-field");
        return pair;
    }

    private void add(String text, ValueField<?> field, double width, Runnable run) {
        controls.add(labelled(text, field, width, run));
    }
}
