package org.mimcanvas.app.released;

import java.nio.file.Path;

/** What release 1.0, commit ebdb7f1, wrote and answered. These files are never edited. */
final class Release {
    private Release() {}

    static Path file(String name) {
        return Path.of("src/test/resources/released/1.0", name);
    }
}
