package org.mimcanvas.app.storage;

import java.nio.file.Path;

/** The folder for the user's settings and recovery copies. */
public final class AppHome {
    private AppHome() {}

    /** The property {@code mimcanvas.home}, or else the platform's usual place. It may not exist yet. */
    public static Path locate() {
        String chosen = System.getProperty("mimcanvas.home");
        if (chosen != null) {
            return Path.of(chosen);
        }
        Path user = Path.of(System.getProperty("user.home"));
        String os = System.getProperty("os.name", "");
        if (os.startsWith("Mac")) {
            return user.resolve("Library/Application Support/MIMcanvas");
        }
        boolean windows = os.startsWith("Windows");
        String base = System.getenv(windows ? "APPDATA" : "XDG_CONFIG_HOME");
        return (base == null || base.isEmpty() ? user.resolve(".config") : Path.of(base))
                .resolve(windows ? "MIMcanvas" : "mimcanvas");
    }
}
