package org.mimcanvas.app.panels.timecourse;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.document.Job;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.FileType;
import org.mimcanvas.app.ui.Workbench;
import org.mimcanvas.model.base.Decimals;
import org.mimcanvas.model.base.Failures;
import org.mimcanvas.model.base.Prose;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.translator.analysis.experiment.ModelValue;
import org.mimcanvas.translator.analysis.experiment.RunRequest;
import org.mimcanvas.translator.analysis.experiment.Runner;
import org.mimcanvas.translator.analysis.fitting.Fit;
import org.mimcanvas.translator.analysis.fitting.FitResult;
import org.mimcanvas.translator.analysis.fitting.MeasuredData;
import org.mimcanvas.translator.formats.table.DataTable;

/** The table of measurements that lies over the plot, and the fit of the sliders' values to it. */
final class DataBar extends VBox {

    /** Null while there is no table. */
    final ObjectProperty<@Nullable MeasuredData> data = new SimpleObjectProperty<>();

    final Job<FitResult> fitting = new Job<>();

    private final Job<MeasuredData> reading = new Job<>();
    private final DiagramDocument document;
    private final Workbench workbench;
    private final Sliders sliders;
    private final Label remark = Controls.note("");
    private long ticket;

    DataBar(DiagramDocument document, Workbench workbench, Sliders sliders, Runnable fit) {
        this.document = document;
        this.workbench = workbench;
        this.sliders = sliders;
        getStyleClass().add("course-data");
        Hyperlink open = new Hyperlink();
        open.setId("course-data");
        open.setMnemonicParsing(false);
        open.textProperty().bind(data.map(MeasuredData::name).orElse("Overlay data…"));
        open.setOnAction(event -> choose());
        Button start = Controls.button("Fit", "Find the sliders' values with which the curves meet the data best", fit);
        start.setId("course-fit");
        start.disableProperty().bind(fitting.runningProperty());
        HBox head = new HBox(
                Controls.describe(open, "Choose a CSV, TSV or xlsx table of measurements, or drop one on the plot"),
                Controls.showWhen(
                        Controls.iconButton(Feather.X, "Take the data off the plot", this::remove), data.isNotNull()),
                Controls.spacer(),
                Controls.showWhen(start, data.isNotNull()));
        head.getStyleClass().add("course-head");
        remark.setId("course-data-remark");
        remark.setMinHeight(0);
        remark.setMaxHeight(52);
        getChildren()
                .addAll(
                        head,
                        Controls.showWhen(
                                Controls.describe(remark, "Remarks on the data"),
                                remark.textProperty().isNotEmpty()));
        sliders.whenFitForgotten(() -> say(List.of(), false));
        reading.whenEnded(this::take);
        fitting.whenEnded(() -> Optional.ofNullable(fitting.failureProperty().get())
                .filter(failure -> !(failure instanceof CancellationException))
                .ifPresent(failure -> say(List.of(Failures.message(failure)), true)));
    }

    void choose() {
        workbench
                .chooseFile("Overlay data", List.of(new FileType("Tables", DataTable.EXTENSIONS)))
                .ifPresent(this::read);
    }

    void read(Path file) {
        Diagram diagram = document.value();
        reading.start(progress -> MeasuredData.of(DataTable.read(file), diagram));
    }

    private void take() {
        MeasuredData read = reading.result();
        Throwable failure = reading.failureProperty().get();
        if (read != null) {
            remove();
            data.set(read);
            say(read.notes(), false);
        } else if (failure != null) {
            workbench.showError("The table cannot be used", Failures.message(failure));
        }
    }

    void remove() {
        ticket++;
        fitting.clear();
        sliders.forgetFit();
        data.set(null);
        say(List.of(), false);
    }

    /** The request's source has the sliders' values. */
    void fit(Runner runner, RunRequest request) {
        MeasuredData table = requireNonNull(data.get());
        List<ModelValue> varied = sliders.values();
        if (varied.isEmpty()) {
            say(List.of("Add a slider for each value that is to be fitted."), true);
            return;
        }
        long mine = ++ticket;
        say(List.of(), false);
        fitting.start(progress -> {
            FitResult result = Fit.run(runner, request, table, varied, Fit.DEFAULT_STARTS, progress);
            // A job drops the result of work that was stopped, and a stopped fit has its best values so far.
            Platform.runLater(() -> {
                if (mine == ticket) {
                    show(result);
                }
            });
            return result;
        });
    }

    private void show(FitResult result) {
        sliders.show(result);
        String cost = "Cost " + Decimals.brief(result.cost()) + " over "
                + Prose.count(result.measurements(), "measurement") + ".";
        say(
                Stream.concat(result.notes().stream(), Stream.of(cost)).toList(),
                !result.notes().isEmpty());
    }

    private void say(List<String> sentences, boolean warning) {
        remark.setText(String.join(" ", sentences));
        Controls.explain(remark, String.join("\n", sentences));
        remark.setAccessibleText(remark.getText());
        remark.pseudoClassStateChanged(Styles.STATE_WARNING, warning);
    }

    void close() {
        reading.clear();
        remove();
    }
}
