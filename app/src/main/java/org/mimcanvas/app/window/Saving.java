package org.mimcanvas.app.window;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.storage.FileLink;
import org.mimcanvas.app.ui.FileType;
import org.mimcanvas.app.ui.ValueField;
import org.mimcanvas.model.base.Failures;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.translator.formats.Sources;

/** Saves documents, and asks before anything would be lost: unsaved work, or what else their files hold. */
final class Saving {
    static final FileType DIAGRAM = FileType.of("MIM diagram (.mim)", "mim");
    static final FileType TERM = FileType.of("MIMc term (.mimc)", "mimc");

    private final Shell shell;

    Saving(Shell shell) {
        this.shell = shell;
    }

    /** Whether the document is now on disk. */
    boolean save(DocumentTab tab) {
        commitTyping();
        FileLink link = tab.link();
        if (link == null) {
            return saveAs(tab);
        }
        boolean changed = link.changedOnDisk() && Files.exists(link.path());
        if (!changed && !link.lossy()) {
            return write(tab, link.path());
        }
        String loss = changed
                ? "Another program has changed it. Overwriting it loses those changes."
                : "Parts of it could not be opened. Overwriting it removes them for good.";
        return switch (shell.alerts()
                .ask("Overwrite " + link.path().getFileName() + "?", loss, "Save as…", "Overwrite", "Cancel")) {
            case "Save as…" -> saveAs(tab);
            case "Overwrite" -> write(tab, link.path());
            default -> false;
        };
    }

    boolean saveAs(DocumentTab tab) {
        commitTyping();
        FileType type = tab.document() instanceof DiagramDocument ? DIAGRAM : TERM;
        return shell.files()
                .save("Save as", tab.document().stem(), List.of(type))
                .map(path -> write(tab, path))
                .orElse(false);
    }

    /** Whether the tab may close: its work is saved, or the user gives it up. */
    boolean settle(DocumentTab tab) {
        commitTyping();
        if (!tab.document().modifiedProperty().get()) {
            return true;
        }
        String answer = shell.alerts()
                .ask(
                        "Save the changes to " + tab.document().name() + "?",
                        "They are lost if you do not save them.",
                        "Save",
                        "Don't save",
                        "Cancel");
        return answer.equals("Save") ? save(tab) : answer.equals("Don't save");
    }

    /** A shortcut leaves the focus in a field, whose text would otherwise miss the save. */
    private void commitTyping() {
        Node focused = shell.stage().getScene().getFocusOwner();
        if (focused != null && focused.getParent() instanceof ValueField<?> field) {
            field.commit();
        }
    }

    private boolean write(DocumentTab tab, Path path) {
        try {
            Sources.save(tab.document().source(), path);
        } catch (InputException | LimitException e) {
            shell.alerts()
                    .error(
                            "Could not save " + path.getFileName(),
                            Failures.message(e) + "\n\nYour work is still open. Use Save as to put it elsewhere.");
            return false;
        }
        tab.setLink(FileLink.of(path, false));
        tab.document().markSaved(path.getFileName().toString());
        shell.settings().remember(path);
        return true;
    }
}
