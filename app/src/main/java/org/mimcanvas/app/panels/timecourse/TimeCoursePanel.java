package org.mimcanvas.app.panels.timecourse;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.document.Document;
import org.mimcanvas.app.drawing.overlay.Overlay;
import org.mimcanvas.app.plot.Plot;
import org.mimcanvas.app.plot.PlotFigure;
import org.mimcanvas.app.ui.Command;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.FileType;
import org.mimcanvas.app.ui.Panel;
import org.mimcanvas.app.ui.Workbench;
import org.mimcanvas.model.base.Failures;
import org.mimcanvas.model.simulation.ensemble.Curves;
import org.mimcanvas.model.simulation.ensemble.Plan;
import org.mimcanvas.translator.analysis.experiment.Experiment;
import org.mimcanvas.translator.analysis.experiment.Findings;
import org.mimcanvas.translator.analysis.experiment.Scan;

/** Plots stochastic runs and scans. */
public final class TimeCoursePanel implements Panel {
    private static final String INVITATION =
            "Run simulates the amounts over time. Several runs give their mean and spread, and Scan varies a rate or an amount.";

    private final Document<?> document;
    private final Workbench workbench;
    private final TimeCourse course = new TimeCourse();
    private @Nullable Form form;
    private boolean showing;

    /** The parts of the view that outlive its making. */
    private record Form(PlanFields plan, ToggleButton scanning, ScanFields scan, CourseStatus status) {}

    public TimeCoursePanel(Document<?> document, Workbench workbench) {
        this.document = document;
        this.workbench = workbench;
    }

    @Override
    public Node createView() {
        form = new Form(
                new PlanFields(this::run),
                new ToggleButton("Scan"),
                new ScanFields(this::run),
                new CourseStatus(course, document, this::run));
        PlotView plot = new PlotView(course, workbench.darkProperty());
        ObservableValue<Boolean> hasPlot = course.findings.isNotNull();
        BorderPane middle = new BorderPane(new StackPane(plot, placeholder()));
        middle.setBottom(form.status);
        middle.setMinSize(0, 0);
        BorderPane view = new BorderPane(middle);
        view.setTop(bar(form, plot));
        view.setLeft(Controls.showWhen(form.scan, form.scanning.selectedProperty()));
        view.setRight(Controls.showWhen(new NodeList(course, workbench.darkProperty()), hasPlot));
        view.getStyleClass().add("time-course");
        view.getStylesheets().add(Controls.stylesheet(TimeCoursePanel.class, "timecourse.css"));
        view.setMinSize(0, 0);
        form.scanning.selectedProperty().addListener((property, before, now) -> follow());
        document.valueProperty().addListener((property, before, now) -> follow());
        course.cursor.addListener((property, before, now) -> showOnMap());
        course.findings.addListener((property, before, now) -> showOnMap());
        return view;
    }

    @Override
    public List<Command> commands() {
        return List.of(
                Command.of(
                                Command.Place.RUN,
                                "Analysis",
                                "Simulate",
                                () -> workbench.show(TimeCoursePanel.class).run())
                        .key("F9"),
                exportTable(),
                exportPlot());
    }

    @Override
    public void setShowing(boolean now) {
        if (!now && document instanceof DiagramDocument map) {
            map.overlayProperty().set(Overlay.NONE);
        }
        showing = now;
        follow();
        showOnMap();
    }

    @Override
    public void close() {
        course.job.clear();
        if (form != null) {
            form.scan.close();
        }
    }

    private HBox bar(Form fields, PlotView plot) {
        Button run = Controls.button("Run", "Simulate with these settings (F9)", this::run);
        run.setId("course-run");
        run.getStyleClass().add(Styles.ACCENT);
        fields.scanning.setId("course-scan");
        ToggleButton log = new ToggleButton("Log");
        log.setId("course-log");
        log.selectedProperty().bindBidirectional(course.logarithmic);
        Button whole = Controls.iconButton(Feather.MAXIMIZE, "Show the whole run", () -> course.zoom.set(null));
        whole.disableProperty().bind(course.zoom.isNull());
        MenuButton export = new MenuButton(
                "Export", null, exportTable().menuItem(), exportPlot().menuItem());
        HBox looking = new HBox(
                Controls.describe(log, "Plot the amounts on a logarithmic scale"),
                Controls.iconButton(Feather.ZOOM_IN, "Zoom in; drag with Shift to pan", () -> plot.zoom(2)),
                Controls.iconButton(Feather.ZOOM_OUT, "Zoom out", () -> plot.zoom(0.5)),
                whole,
                Controls.describe(export, "Save the numbers or the plot, with the seed and settings"));
        looking.getStyleClass().add("course-field");
        looking.disableProperty().bind(course.findings.isNull());
        Stream.of(fields.scanning, log, export).forEach(control -> control.setMinWidth(Region.USE_PREF_SIZE));
        HBox bar = Controls.bar(run);
        bar.getChildren().addAll(fields.plan.controls());
        bar.getChildren()
                .addAll(
                        Controls.describe(fields.scanning, "Plot the final amounts against one rate or amount"),
                        Controls.spacer(),
                        looking);
        return bar;
    }

    private Label placeholder() {
        Label note = Controls.note(INVITATION);
        note.setId("course-placeholder");
        note.setMinHeight(0);
        course.job.runningProperty().addListener((property, before, running) -> {
            Throwable failure = course.job.failureProperty().get();
            if (!running && failure != null && !(failure instanceof CancellationException)) {
                course.findings.set(null);
            }
            note.setText(running ? "" : failure == null ? INVITATION : Failures.message(failure));
        });
        // An edit may have mended what the last run failed on.
        document.valueProperty()
                .subscribe(() -> note.setText(course.job.runningProperty().get() ? "" : INVITATION));
        return Controls.showWhen(note, course.findings.isNull());
    }

    private void run() {
        Form fields = requireNonNull(form);
        Optional<Plan> plan = fields.plan.plan();
        boolean scanning = fields.scanning.isSelected();
        Optional<Scan> scan = scanning ? fields.scan.scan() : Optional.empty();
        if (plan.isPresent() && scan.isPresent() == scanning) {
            course.run(Experiment.of(document.source(), plan.get()).withScan(scan.orElse(null)));
        }
    }

    private void follow() {
        if (showing && form != null) {
            form.status.refresh();
            if (form.scanning.isSelected()) {
                form.scan.follow(document.source());
            }
        }
    }

    private void showOnMap() {
        if (!showing || !(document instanceof DiagramDocument map)) {
            return;
        }
        Findings findings = course.findings.get();
        int row = course.cursor.get();
        Map<String, Double> amounts = new HashMap<>();
        if (findings != null && row != TimeCourse.NO_ROW) {
            Curves curves = findings.curves();
            for (int node = 0; node < curves.nodes().size(); node++) {
                amounts.put(curves.nodes().get(node).node(), curves.mean(row, node));
            }
        }
        map.overlayProperty().set(new Overlay(amounts, Set.of(), null));
    }

    private Command exportTable() {
        return export("Export time course as CSV…", List.of(FileType.of("Comma-separated values", "csv")));
    }

    private Command exportPlot() {
        return export(
                "Export plot…",
                List.of(
                        FileType.of("SVG drawing", "svg"),
                        FileType.of("PNG image", "png"),
                        FileType.of("PDF document", "pdf")));
    }

    /** A table holds every node, and a picture what is plotted. */
    private Command export(String text, List<FileType> types) {
        Runnable action = () -> {
            Plot plot = requireNonNull(course.plot());
            String stem = document.stem() + (plot.isScan() ? "-scan" : "-time-course");
            workbench.export(text.replace("…", ""), stem, types, (out, extension, progress) -> {
                if (extension.equals("csv")) {
                    Writer table = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
                    plot.findings()
                            .writeCsv(
                                    IntStream.range(0, plot.curves().nodes().size())
                                            .boxed()
                                            .toList(),
                                    true,
                                    table);
                    table.flush();
                } else {
                    out.write(PlotFigure.bytes(plot, extension));
                }
            });
        };
        return Command.of(Command.Place.RUN, "Analysis", text, action).when(course.findings.isNotNull());
    }
}
