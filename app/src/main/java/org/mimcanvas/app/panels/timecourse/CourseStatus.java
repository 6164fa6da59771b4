package org.mimcanvas.app.panels.timecourse;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.document.Document;
import org.mimcanvas.app.document.Job;
import org.mimcanvas.app.panels.whatif.EffectsPanel;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.JobBar;
import org.mimcanvas.app.ui.Workbench;
import org.mimcanvas.model.base.Prose;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Settings;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.experiment.Method;
import org.mimcanvas.translator.analysis.experiment.RunReport;
import org.mimcanvas.translator.analysis.experiment.SingleMolecules;
import org.mimcanvas.translator.analysis.prediction.Predictor;
import org.mimcanvas.translator.analysis.stepping.EditImpact;

/** The line under the plot: progress while it runs, then the seed and whatever must be said of the result. */
final class CourseStatus extends HBox {
    private final TimeCourse course;
    private final Document<?> document;
    private final Label figures = new Label();
    private final Label remark = new Label();
    private final Hyperlink more = new Hyperlink("Run with " + SingleMolecules.MANY + " of each");

    private final Hyperlink whatIf = new Hyperlink("Ask What if");

    CourseStatus(TimeCourse course, Document<?> document, Workbench workbench, Runnable run, @Nullable Job<?> fitting) {
        this.course = course;
        this.document = document;
        getStyleClass().add("course-status");
        figures.setId("course-figures");
        figures.setMinWidth(USE_PREF_SIZE);
        Controls.showWhen(figures, figures.textProperty().isNotEmpty());
        remark.setId("course-remark");
        Controls.describe(remark, "Remarks on the result");
        more.setId("course-more");
        more.setMinWidth(USE_PREF_SIZE);
        more.setVisible(false);
        more.managedProperty().bind(more.visibleProperty());
        Controls.describe(more, "Raise every amount of 1, apart from DNA sites, and run again. This can be undone.");
        if (document instanceof DiagramDocument map) {
            more.setOnAction(event -> {
                map.edit("Set amounts", SingleMolecules::multiplied);
                run.run();
            });
        }
        whatIf.setId("course-what-if");
        whatIf.setMinWidth(USE_PREF_SIZE);
        whatIf.setVisible(false);
        whatIf.managedProperty().bind(whatIf.visibleProperty());
        whatIf.setOnAction(event -> workbench.show(EffectsPanel.class));
        Controls.describe(whatIf, "Predict what a knock-out does, without any rates");
        JobBar progress = new JobBar(course.job);
        progress.setId("course-progress");
        progress.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(figures, remark, more, whatIf, Controls.spacer(), progress);
        if (fitting != null) {
            JobBar fit = new JobBar(fitting);
            fit.setMinWidth(USE_PREF_SIZE);
            getChildren().add(fit);
        }
        course.reports.subscribe(this::refresh);
        course.job.runningProperty().subscribe(this::refresh);
    }

    /** Whether an edit since the last run may have changed the curves. */
    boolean isStale() {
        Source before = course.base();
        if (before == null || course.reports.get().isEmpty()) {
            return false;
        }
        return EditImpact.compare(before, document.source()) != EditImpact.SAME
                || (before instanceof Source.OfDiagram old
                        && document instanceof DiagramDocument map
                        && !bare(old.diagram().settings())
                                .equals(bare(map.value().settings())));
    }

    private static Settings bare(Settings settings) {
        return settings.withTitle("").withAnnotation(Annotation.NONE);
    }

    void refresh() {
        List<RunReport> reports = course.reports.get();
        if (reports.isEmpty()) {
            figures.setText("");
            remark.setText("");
            more.setVisible(false);
            whatIf.setVisible(false);
        } else if (!course.job.runningProperty().get()) {
            describe(reports);
        }
    }

    private void describe(List<RunReport> reports) {
        List<RunReport> stochastic =
                reports.stream().filter(report -> report.method() != Method.ODE).toList();
        long events = stochastic.stream()
                .mapToLong(report -> report.result().events())
                .sum();
        figures.setText(
                stochastic.isEmpty()
                        ? ""
                        : "Seed " + stochastic.get(0).request().plan().seed() + " · " + Prose.count(events, "event"));
        List<String> remarks = new ArrayList<>(reports.stream()
                .flatMap(report -> report.remarks().stream())
                .distinct()
                .toList());
        boolean stale = isStale();
        if (stale) {
            remarks.add(0, "Edited since this run.");
        }
        boolean warning = stale
                || reports.stream()
                        .anyMatch(report ->
                                !report.result().finished() || report.result().truncated());
        whatIf.setVisible(!stale
                && document instanceof DiagramDocument map
                && SingleMolecules.in(map.value())
                && Predictor.hasNoRates(map.value()));
        more.setVisible(!stale
                && !whatIf.isVisible()
                && !stochastic.isEmpty()
                && document instanceof DiagramDocument map
                && SingleMolecules.in(map.value()));
        if (whatIf.isVisible()) {
            remarks.add(warning ? remarks.size() : 0, "The map has no rates, so these curves say little.");
        } else if (more.isVisible()) {
            remarks.add("Each species starts with one molecule.");
        } else if (remarks.isEmpty() && document instanceof DiagramDocument) {
            remarks.add("Drag in the plot to see amounts on the map.");
        }
        remark.setText(String.join(" ", remarks));
        Controls.explain(remark, String.join("\n", remarks));
        remark.setAccessibleText(remark.getText());
        remark.pseudoClassStateChanged(Styles.STATE_WARNING, warning);
    }
}
