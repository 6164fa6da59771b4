package org.mimcanvas.app.released;

import java.nio.file.Path;

/** The releases, each with a folder of what it wrote and answered. Those files are never edited. */
enum Release {
    /** Commit ebdb7f1: drawing, the term and the animation. */
    FIRST("1.0"),
    /** Commit e1b154e: format version 2, the compact term, BNGL, changes, and the commands that ask a map questions. */
    SECOND("e1b154e");

    private final String folder;

    Release(String folder) {
        this.folder = folder;
    }

    Path file(String name) {
        return Path.of("src/test/resources/released", folder, name);
    }
}
