package org.mimcanvas.app.window;

import javafx.animation.AnimationTimer;
import javafx.application.Platform;

/** Lets the start-up benchmark see when a window is usable. It does nothing unless its environment variable is set. */
public final class StartupProbe {
    public static final String VARIABLE = "MIMCANVAS_STARTUP_PROBE";

    private StartupProbe() {}

    /** Prints a line and ends the toolkit. The third pulse cannot start before the first frame has been rendered. */
    public static void reportFirstFrame() {
        if (System.getenv(VARIABLE) == null) {
            return;
        }
        new AnimationTimer() {
            private int pulses;

            @Override
            public void handle(long now) {
                if (++pulses == 3) {
                    System.out.println("ready");
                    Platform.exit();
                }
            }
        }.start();
    }
}
