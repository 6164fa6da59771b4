package org.mimcanvas.app.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.mimcanvas.app.ui.FileType;

/** The system's file dialogs, which tests replace. */
public interface FileDialogs {
    Optional<Path> open(String title, List<FileType> types);

    /** The path that comes back has the extension of one of the types. */
    Optional<Path> save(String title, String suggestedStem, List<FileType> types);
}
