package org.mimcanvas.app;

import org.mimcanvas.app.cli.Cli;
import org.mimcanvas.app.cli.Terminal;

/** The entry point. It is no JavaFX Application, so that it starts from a plain class path and without a display. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Terminal terminal = Terminal.system();
        System.exit(Cli.isCommand(args) ? Cli.run(args, terminal) : EditorLauncher.launch(args, terminal));
    }
}
