package org.mimcanvas.app.window;

import javafx.animation.PauseTransition;
import javafx.collections.ListChangeListener;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Duration;

/** On a busy Linux machine JavaFX can leave a new window in the screen's corner, with its title bar out of reach. */
final class StrayWindows {
    private static final Duration SETTLED = Duration.millis(400);

    private StrayWindows() {}

    static void bringBack() {
        Window.getWindows().addListener((ListChangeListener<Window>) change -> {
            while (change.next()) {
                change.getAddedSubList().stream()
                        .filter(Stage.class::isInstance)
                        .forEach(StrayWindows::watch);
            }
        });
    }

    private static void watch(Window window) {
        PauseTransition pause = new PauseTransition(SETTLED);
        pause.setOnFinished(event -> {
            if (window.isShowing() && Math.abs(window.getX()) < 8 && window.getY() < 0) {
                window.centerOnScreen();
            }
        });
        pause.play();
    }
}
