package org.mimcanvas.app.window;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.image.Image;
import javafx.stage.Stage;
import org.mimcanvas.app.storage.AppHome;
import org.mimcanvas.model.base.Failures;

/** Starts JavaFX and the window. Its parameters are the files to open. */
public final class EditorApplication extends Application {
    @Override
    public void start(Stage stage) {
        MainWindow window = new MainWindow(stage, AppHome.locate(), settings -> new SystemFileDialogs(stage, settings));
        reportFaults(new Alerts(stage));
        getParameters().getRaw().forEach(file -> window.open(Path.of(file)));
        stage.getIcons()
                .add(new Image(requireNonNull(getClass().getResource("/icons/mimcanvas.png"))
                        .toExternalForm()));
        stage.setMinWidth(1000);
        stage.setMinHeight(560);
        StrayWindows.bringBack();
        stage.show();
        StartupProbe.reportFirstFrame();
    }

    /** Each fault is shown once, so that one which recurs on every frame leaves the user able to save. */
    private static void reportFaults(Alerts alerts) {
        Set<String> shown = new HashSet<>();
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
            String message = Failures.message(failure);
            if (shown.add(message)) {
                Failures.trace(failure);
                Platform.runLater(
                        () -> alerts.error("That did not work", message + "\n\nYour documents are still open."));
            }
        });
    }
}
