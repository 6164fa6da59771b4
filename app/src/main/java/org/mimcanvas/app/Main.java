package org.mimcanvas.app;

import java.util.Locale;
import org.mimcanvas.app.cli.Cli;
import org.mimcanvas.app.cli.Terminal;

/** The entry point. It is no JavaFX Application, so that it starts from a plain class path and without a display. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Our own code ignores the locale, but libraries do not: in Turkish, JSBML writes <times/> with a dotless i.
        Locale.setDefault(Locale.ENGLISH);
        // AWT only paints pictures here. Left to itself it would open the display too, beside JavaFX.
        System.setProperty("java.awt.headless", "true");
        Terminal terminal = Terminal.system();
        System.exit(Cli.isCommand(args) ? Cli.run(args, terminal) : EditorLauncher.launch(args, terminal));
    }
}
