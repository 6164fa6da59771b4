package org.mimcanvas.app.ui;

import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.mimcanvas.app.document.Job;

/** A job's progress and its Stop button. It appears only once the job has run for a moment, so quick work never flickers. */
public final class JobBar extends HBox {
    private final BooleanProperty slow = new SimpleBooleanProperty();

    private boolean filled;

    public JobBar(Job<?> job) {
        slow.subscribe(() -> {
            if (!filled) {
                fill(job);
            }
        });
        getStyleClass().add("job-bar");
        Controls.showWhen(this, slow);

        PauseTransition delay = new PauseTransition(Duration.millis(300));
        delay.setOnFinished(event -> slow.set(job.runningProperty().get()));
        job.runningProperty().subscribe(running -> {
            if (running) {
                delay.playFromStart();
            } else {
                delay.stop();
                slow.set(false);
            }
        });
    }

    /** Most jobs are never slow, and a window has many. */
    private void fill(Job<?> job) {
        filled = true;
        ProgressBar bar = new ProgressBar(0);
        // An indeterminate bar animates even while hidden, which would keep the window repainting.
        bar.progressProperty()
                .bind(Bindings.when(slow).then(job.fractionProperty()).otherwise(0));
        bar.setPrefWidth(110);
        bar.setAccessibleText("Progress");
        Label status = new Label();
        status.textProperty().bind(job.statusProperty());
        getChildren().addAll(status, bar, Controls.button("Stop", "Stop this work", job::stop));
    }
}
