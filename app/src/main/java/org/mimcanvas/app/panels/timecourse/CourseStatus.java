package org.mimcanvas.app.panels.timecourse;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.document.Document;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.JobBar;
import org.mimcanvas.model.simulation.states.Wording;
import org.mimcanvas.translator.analysis.experiment.Findings;
import org.mimcanvas.translator.analysis.experiment.SingleMolecules;
import org.mimcanvas.translator.analysis.stepping.Meaning;

/** The line under the plot: progress while it runs, then the seed and whatever must be said of the result. */
final class CourseStatus extends HBox {
    private final TimeCourse course;
    private final Document<?> document;
    private final Label figures = new Label();
    private final Label remark = new Label();
    private final Hyperlink more = new Hyperlink("Run with " + SingleMolecules.MANY + " of each");

    CourseStatus(TimeCourse course, Document<?> document, Runnable run) {
        this.course = course;
        this.document = document;
        getStyleClass().add("course-status");
        figures.setId("course-figures");
        figures.setMinWidth(USE_PREF_SIZE);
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
        JobBar progress = new JobBar(course.job);
        progress.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(figures, remark, more, Controls.spacer(), progress);
        course.findings.addListener((property, before, now) -> refresh());
        course.job.runningProperty().addListener((property, before, now) -> refresh());
    }

    void refresh() {
        Findings findings = course.findings.get();
        if (findings == null || course.job.runningProperty().get()) {
            figures.setText("");
            remark.setText("");
            more.setVisible(false);
            return;
        }
        figures.setText("Seed " + findings.experiment().plan().seed() + " · "
                + Wording.count(findings.result().events(), "event"));
        List<String> remarks = new ArrayList<>(findings.remarks());
        boolean stale = Meaning.compare(findings.experiment().source(), document.source()) != Meaning.SAME;
        if (stale) {
            remarks.add(0, "Edited since this run.");
        }
        boolean warning =
                stale || !findings.result().finished() || findings.result().truncated();
        more.setVisible(!stale && document instanceof DiagramDocument map && SingleMolecules.in(map.value()));
        if (more.isVisible()) {
            remarks.add("Each species starts with one molecule.");
        } else if (remarks.isEmpty() && document instanceof DiagramDocument) {
            remarks.add("Drag in the plot to see amounts on the map.");
        }
        remark.setText(String.join(" ", remarks));
        remark.getTooltip().setText(String.join("\n", remarks));
        remark.setAccessibleText(remark.getText());
        remark.pseudoClassStateChanged(Styles.STATE_WARNING, warning);
    }
}
