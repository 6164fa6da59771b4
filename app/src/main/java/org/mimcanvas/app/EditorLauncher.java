package org.mimcanvas.app;

import java.util.Locale;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;
import org.mimcanvas.app.cli.Status;
import org.mimcanvas.app.cli.Terminal;
import org.mimcanvas.app.window.EditorApplication;
import org.mimcanvas.model.base.Failures;

/** Opens the editor, or says what this machine lacks for it. */
final class EditorLauncher {
    private static final String COMMANDS = " The commands need no display; see mimcanvas --help.";

    /** Held here because a logger that nothing refers to loses its level. */
    private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

    private EditorLauncher() {}

    static int launch(String[] files, Terminal terminal) {
        if (System.getProperty("os.name", "").equals("Linux")
                && System.getenv().getOrDefault("DISPLAY", "").isEmpty()) {
            terminal.error(
                    "The editor needs a display, and DISPLAY is not set. Start it from a desktop, or connect with ssh -X."
                            + COMMANDS);
            return Status.FAILED;
        }
        // JavaFX warns that it is on the class path, which is how it is meant to be here.
        TOOLKIT_LOG.setLevel(Level.SEVERE);
        try {
            Application.launch(EditorApplication.class, files);
            return Status.DONE;
        } catch (RuntimeException | LinkageError e) {
            Failures.trace(e);
            terminal.error(explain(e));
            return Status.FAILED;
        }
    }

    private static String explain(Throwable failure) {
        Throwable root = failure;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String message = String.valueOf(cause.getMessage()).toLowerCase(Locale.ROOT);
            if (message.contains("display")) {
                return "The display " + System.getenv("DISPLAY")
                        + " cannot be opened. Start the editor from a desktop, or connect with ssh -X." + COMMANDS;
            }
            if (message.contains("gtk")) {
                return "The editor needs GTK 3. Install it (Debian and Ubuntu: sudo apt install libgtk-3-0; Fedora: sudo dnf install gtk3)."
                        + COMMANDS;
            }
            root = cause;
        }
        return "The editor could not start. " + Failures.message(root);
    }
}
