package org.mimcanvas.app.panels.timecourse;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.document.Document;
import org.mimcanvas.app.document.Job;
import org.mimcanvas.app.drawing.overlay.Overlay;
import org.mimcanvas.app.ui.Command;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.Panel;
import org.mimcanvas.app.ui.Workbench;
import org.mimcanvas.model.diagram.change.SavedExperiment;
import org.mimcanvas.model.simulation.ode.OdeSettings;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.experiment.Method;
import org.mimcanvas.translator.analysis.experiment.ModelValue;
import org.mimcanvas.translator.analysis.experiment.RunRequest;
import org.mimcanvas.translator.analysis.experiment.Scan;
import org.mimcanvas.translator.analysis.fitting.Fit;
import org.mimcanvas.translator.analysis.fitting.MeasuredData;
import org.mimcanvas.translator.formats.Sources;
import org.mimcanvas.translator.formats.table.DataTable;

/** Plots deterministic and stochastic runs and scans, with sliders, measurements and fits. */
public final class TimeCoursePanel implements Panel {

    /** The parts of the view that outlive its making. A term has neither sliders nor data. */
    private record Parts(
            RunFields fields,
            ExperimentChooser experiments,
            ScanFields scan,
            CourseStatus status,
            @Nullable Sliders sliders,
            @Nullable DataBar data) {}

    private final Document<?> document;
    private final Workbench workbench;
    private final TimeCourse course = new TimeCourse();
    private final CourseExports exports;
    private final Job<List<ModelValue>> values = new Job<>();
    private @Nullable Parts parts;
    private boolean showing;

    public TimeCoursePanel(Document<?> document, Workbench workbench) {
        this.document = document;
        this.workbench = workbench;
        exports = new CourseExports(course, document, workbench);
    }

    @Override
    public Node createView() {
        Sliders sliders = null;
        DataBar data = null;
        VBox tuning = new VBox();
        if (document instanceof DiagramDocument map) {
            sliders = new Sliders(map, this::followSliders);
            data = new DataBar(map, workbench, sliders, this::fit);
            data.data.subscribe(this::followData);
            VBox.setVgrow(sliders, Priority.ALWAYS);
            tuning.getChildren().addAll(sliders, data);
            tuning.getStyleClass().add("course-tuning");
        }
        RunFields fields = new RunFields(document.source(), this::run);
        CourseStatus status =
                new CourseStatus(course, document, workbench, this::run, data == null ? null : data.fitting);
        parts = new Parts(
                fields,
                new ExperimentChooser(document, course.panels, this::compare),
                new ScanFields(fields, this::run),
                status,
                sliders,
                data);
        BorderPane middle = new BorderPane(new StackPane(
                new PlotView(course, workbench.darkProperty()),
                new CoursePlaceholder(course, document, this::runStochastically)));
        middle.setBottom(status);
        middle.setMinSize(0, 0);
        NodeList curves = new NodeList(course, workbench.darkProperty());
        // They stay once they have appeared, so that a slider can take back a value that the model cannot run with.
        Stream.of(curves, tuning).forEach(side -> side.setVisible(false));
        course.hasPlot.subscribe(() -> Stream.of(curves, tuning).forEach(side -> side.setVisible(true)));
        BorderPane view = new BorderPane(new CourseLayout(middle, curves, tuning));
        view.setTop(new VBox(bar(parts), fields.moreRow(), parts.scan.row()));
        view.getTop().getStyleClass().add("course-top");
        view.getStyleClass().add("time-course");
        view.getStylesheets().add(Controls.stylesheet(TimeCoursePanel.class, "timecourse.css"));
        view.setMinSize(0, 0);

        if (document instanceof DiagramDocument map) {
            // The first is often a long equilibration, so the last says more of the time scale.
            map.value().settings().experiments().stream()
                    .reduce((earlier, later) -> later)
                    .ifPresent(last -> fields.adopt(last.run()));
        }
        fields.kind.valueProperty().subscribe(this::runAgain);
        values.whenEnded(this::offerValues);
        document.valueProperty().subscribe(this::listValues);
        course.cursor.subscribe(this::showOnMap);
        course.reports.subscribe(this::showOnMap);
        return view;
    }

    @Override
    public List<Command> commands() {
        List<Command> commands = new ArrayList<>();
        commands.add(Command.of(
                        Command.Place.RUN,
                        "Analysis",
                        "Simulate",
                        () -> workbench.show(TimeCoursePanel.class).run())
                .key("F9"));
        if (document instanceof DiagramDocument) {
            commands.add(Command.of(Command.Place.RUN, "Analysis", "Overlay data…", () -> {
                workbench.show(TimeCoursePanel.class);
                requireNonNull(parts().data).choose();
            }));
        }
        commands.addAll(exports.commands());
        return commands;
    }

    /** A workbook of another kind counts too, so that it is refused in the right words. */
    public static boolean isTable(Path file) {
        return DataTable.EXTENSIONS.contains(Sources.extension(file))
                || Sources.extension(file).matches("xls|ods");
    }

    /** Lays a table of measurements over a map's plot. The panel must be in view. */
    public void overlay(Path table) {
        requireNonNull(parts().data).read(table);
    }

    @Override
    public void setShowing(boolean now) {
        if (!now && document instanceof DiagramDocument map) {
            map.overlayProperty().set(Overlay.NONE);
        }
        showing = now;
        listValues();
        showOnMap();
    }

    @Override
    public void close() {
        course.job.clear();
        values.clear();
        if (parts != null && parts.data != null) {
            parts.data.close();
        }
    }

    private Parts parts() {
        return requireNonNull(parts);
    }

    private HBox bar(Parts view) {
        Button run = Controls.button("Run", "Simulate with these settings (F9)", this::run);
        run.setId("course-run");
        run.getStyleClass().add(Styles.ACCENT);
        FlowPane asking = RunFields.row(run);
        asking.getChildren().addAll(view.fields.controls());
        asking.getChildren().addAll(view.experiments, view.scan.toggle, view.fields.moreButton());
        asking.setPrefWrapLength(100);
        HBox.setHgrow(asking, Priority.ALWAYS);
        HBox bar = new HBox(asking, exports.button());
        bar.setFillHeight(false);
        return bar;
    }

    private void runStochastically() {
        parts().fields.kind.setValue(RunFields.Kind.STOCHASTIC);
        run();
    }

    private void run() {
        parts().fields.drawSeed();
        requests().ifPresent(requests -> {
            course.run(document.source(), requests);
            if (document instanceof DiagramDocument map) {
                map.setRunSettings(parts().fields.settings());
            }
        });
    }

    private void runAgain() {
        if (course.hasPlot.getValue()) {
            run();
        }
    }

    /** Empty if a field shows a fault. */
    private Optional<List<RunRequest>> requests() {
        Parts view = parts();
        Optional<Scan> scan = view.scan.toggle.isSelected() ? view.scan.scan(document.source()) : Optional.empty();
        if (!view.fields.commit() || scan.isPresent() != view.scan.toggle.isSelected()) {
            return Optional.empty();
        }
        Source source = withSliders();
        return Optional.of(view.experiments.chosen().stream()
                .flatMap(experiment -> view.fields.requests(source, experiment, view.scan.isSteady()).stream())
                .map(request -> request.withScan(scan.orElse(null))
                        .withSourceFlags(view.sliders == null ? List.of() : view.sliders.flags()))
                .toList());
    }

    private Source withSliders() {
        Sliders sliders = parts().sliders;
        return sliders == null ? document.source() : sliders.applyTo(document.source());
    }

    /** Stochastic runs wait until the slider is let go. */
    private void followSliders() {
        boolean held = requireNonNull(parts().sliders).isHeld();
        requests()
                .map(all -> all.stream()
                        .filter(request -> !held || request.method() == Method.ODE)
                        .toList())
                .filter(some -> !some.isEmpty())
                .ifPresent(some -> course.follow(document.source(), some));
    }

    /** The longest of the experiments sets the time. */
    private void compare(List<SavedExperiment> chosen) {
        chosen.stream()
                .map(SavedExperiment::run)
                .filter(saved -> saved.until() != null)
                .max(Comparator.comparing(saved -> requireNonNull(saved.until())))
                .ifPresent(parts().fields::adopt);
        run();
    }

    /** Plots what was measured, in its experiments, for as long as it was measured. */
    private void followData() {
        Parts view = parts();
        MeasuredData data = requireNonNull(view.data).data.get();
        course.measured.set(data == null ? List.of() : data.observations());
        if (data != null) {
            course.chooseOnly(data.columns());
            if (!data.experiments().equals(List.of(""))) {
                view.experiments.choose(data.experiments());
            }
            view.fields.until.setValue(data.lastTime());
            view.scan.toggle.setSelected(false);
            if (!view.fields.deterministic.getValue()) {
                view.fields.kind.setValue(RunFields.Kind.DETERMINISTIC);
            }
            run();
        }
    }

    private void fit() {
        Parts view = parts();
        if (view.fields.commit()) {
            OdeSettings asked = view.fields.solver();
            OdeSettings solver = new OdeSettings(Math.min(asked.rtol(), Fit.SOLVER.rtol()), asked.atol(), false);
            RunRequest request = view.fields
                    .requests(withSliders(), view.experiments.chosen().get(0), false)
                    .get(0);
            requireNonNull(view.data).fit(course.runnerFor(document.source()), request.withOde(solver));
        }
    }

    private void listValues() {
        if (showing && parts != null) {
            Source source = document.source();
            parts.status.refresh();
            values.start(progress -> ModelValue.of(source));
        }
    }

    /** Deterministic curves follow an edit as they do a slider. */
    private void offerValues() {
        Parts view = parts();
        List<ModelValue> all = values.result();
        view.scan.offer(all == null ? List.of() : all, values.failureProperty().get());
        if (view.sliders != null && all != null) {
            view.sliders.offer(all);
            if (view.status.isStale() && view.fields.kind.getValue() == RunFields.Kind.DETERMINISTIC) {
                followSliders();
            }
        }
    }

    private void showOnMap() {
        if (showing && document instanceof DiagramDocument map) {
            map.overlayProperty().set(new Overlay(course.amountsAtCursor(), Set.of(), null));
        }
    }
}
