package org.mimcanvas.app.window;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.stage.Stage;
import org.mimcanvas.app.storage.UserSettings;
import org.mimcanvas.app.ui.FileType;
import org.mimcanvas.app.ui.Workbench;
import org.mimcanvas.model.file.AtomicFile;
import org.mimcanvas.translator.formats.Sources;

/** The services of one window, which its tabs and commands share. */
record Shell(Stage stage, UserSettings settings, FileDialogs files, Alerts alerts, Notices notices) {
    /** Asks for a file and writes it atomically in the background. */
    void export(
            String title,
            String suggestedStem,
            List<FileType> types,
            Workbench.Exporter exporter,
            Consumer<Path> done) {
        files.save(title, suggestedStem, types)
                .ifPresent(path -> notices.run(
                        "Writing " + path.getFileName(),
                        "Could not write " + path.getFileName(),
                        progress -> {
                            AtomicFile.write(path, out -> exporter.write(out, Sources.extension(path), progress));
                            return path;
                        },
                        done));
    }
}
