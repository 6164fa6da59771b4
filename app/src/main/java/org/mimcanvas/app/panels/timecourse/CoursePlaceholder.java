package org.mimcanvas.app.panels.timecourse;

import java.util.List;
import java.util.concurrent.CancellationException;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.document.Document;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.base.Failures;
import org.mimcanvas.translator.analysis.experiment.NeedsNetworkException;

/** Stands where the plot will be: an invitation, or why the last run gave none. */
final class CoursePlaceholder extends VBox {

    private static final String INVITATION =
            "Run simulates the amounts over time. You can then drag any rate or amount, and"
                    + " drop a table of measurements on the plot.";

    CoursePlaceholder(TimeCourse course, Document<?> document, Runnable runStochastically) {
        Label note = Controls.note(INVITATION);
        note.setId("course-placeholder");
        note.setMinHeight(0);
        Button instead = Controls.button(
                "Run it stochastically", "Stochastic runs need no list of all species", runStochastically);
        instead.setId("course-instead");
        course.job.runningProperty().addListener((property, before, running) -> {
            Throwable failure = course.job.failureProperty().get();
            if (!running && failure != null && !(failure instanceof CancellationException)) {
                course.reports.set(List.of());
            }
            note.setText(running ? "" : words(failure));
        });
        // An edit may have mended what the last run failed on.
        document.valueProperty()
                .subscribe(() -> note.setText(course.job.runningProperty().get() ? "" : INVITATION));
        getChildren()
                .addAll(note, Controls.showWhen(instead, note.textProperty().isEqualTo(NeedsNetworkException.CAUSE)));
        setAlignment(Pos.CENTER);
        setSpacing(6);
        setMinHeight(0);
        Controls.showWhen(this, course.hasPlot.map(plotted -> !plotted));
    }

    private static String words(@Nullable Throwable failure) {
        if (failure instanceof NeedsNetworkException) {
            return NeedsNetworkException.CAUSE;
        }
        return failure == null ? INVITATION : Failures.message(failure);
    }
}
