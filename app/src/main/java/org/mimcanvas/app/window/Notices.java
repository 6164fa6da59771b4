package org.mimcanvas.app.window;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.document.Job;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.JobBar;
import org.mimcanvas.model.base.Failures;

/** What floats over the window's lower edge: passing messages, and the progress of files being read or written. */
final class Notices extends VBox {
    private final Alerts alerts;
    private final Label message = new Label();
    private final PauseTransition fade = new PauseTransition();

    Notices(Alerts alerts) {
        this.alerts = alerts;
        getStyleClass().add("notices");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setPickOnBounds(false);
        message.setId("notice");
        message.getStyleClass().add("notice");
        message.setWrapText(true);
        message.setMaxWidth(640);
        message.setContentDisplay(ContentDisplay.RIGHT);
        message.setGraphicTextGap(12);
        getChildren().add(Controls.showWhen(message, message.textProperty().isNotEmpty()));
        fade.setOnFinished(event -> message.setText(""));
    }

    void tell(String text) {
        show(text, null, 2500);
    }

    void offer(String text, String label, Runnable action) {
        Button button = Controls.button(label, label, () -> {
            message.setText("");
            action.run();
        });
        show(text, button, 12_000);
    }

    private void show(String text, @Nullable Button button, double millis) {
        message.setText(text);
        message.setGraphic(button);
        message.setMouseTransparent(button == null);
        fade.setDuration(Duration.millis(millis + 50.0 * text.length()));
        fade.playFromStart();
    }

    /**
     * Does work in the background, with progress and Stop, and shows its error if it fails.
     *
     * @param failed the error's title
     */
    <T> void run(String doing, String failed, Job.Work<T> work, Consumer<T> done) {
        Job<T> job = new Job<>();
        JobBar bar = new JobBar(job);
        bar.getChildren().add(0, new Label(doing));
        bar.getStyleClass().add("notice");
        getChildren().add(bar);
        job.whenEnded(() -> {
            getChildren().remove(bar);
            Throwable failure = job.failureProperty().get();
            if (failure == null) {
                done.accept(requireNonNull(job.result()));
            } else if (!(failure instanceof CancellationException)) {
                alerts.error(failed, Failures.message(failure));
            }
        });
        job.start(work);
    }
}
