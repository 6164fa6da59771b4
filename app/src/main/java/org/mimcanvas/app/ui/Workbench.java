package org.mimcanvas.app.ui;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.stage.Window;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.translator.Source;

/** What the window does for the editor and the panels of one document. */
public interface Workbench {
    /** Writes an export, in the background. The file appears only if it ends well. */
    @FunctionalInterface
    interface Exporter {
        /** The extension is the chosen one, in lower case and without its dot. */
        void write(OutputStream out, String extension, Progress progress) throws IOException;
    }

    Window window();

    /** Brings one of this document's panels into view. */
    <P extends Panel> P show(Class<P> panel);

    /** Opens an unsaved document in a new tab. */
    void open(Source source);

    /** Asks for a file, writes it atomically with progress and Stop, and reports the outcome. */
    void export(String title, String suggestedStem, List<FileType> types, Exporter exporter);

    Optional<Path> chooseFile(String title, List<FileType> types);

    /** A passing message that needs no answer. */
    void tell(String message);

    /** A passing message with a button, which stays long enough to be pressed. */
    void offer(String message, String label, Runnable action);

    void showError(String title, String message);

    ReadOnlyBooleanProperty darkProperty();

    /** Whether lines are coloured by their kind, on the canvas and in pictures. */
    ReadOnlyBooleanProperty colorByKindProperty();
}
