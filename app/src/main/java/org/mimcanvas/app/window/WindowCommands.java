package org.mimcanvas.app.window;

import static org.mimcanvas.app.ui.Command.Place.EDIT;
import static org.mimcanvas.app.ui.Command.Place.EXAMPLES;
import static org.mimcanvas.app.ui.Command.Place.FILE;
import static org.mimcanvas.app.ui.Command.Place.HELP;
import static org.mimcanvas.app.ui.Command.Place.VIEW;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.document.Document;
import org.mimcanvas.app.help.HelpWindow;
import org.mimcanvas.app.ui.Command;
import org.mimcanvas.model.base.Version;

/** The commands that the window itself puts in the menus, around those of the active document's editor and panels. */
final class WindowCommands {
    private static final String ABOUT = """
            Draws Kohn's Molecular Interaction Maps and runs them in the MIM calculus of Barbuti, \
            Maggiolo-Schettini, Milazzo, Pardini and Rama (A Process Calculus for Molecular Interaction Maps, 2009).

            Licensed under the Apache License 2.0.""";

    private final Shell shell;
    private final DocumentTabs tabs;
    private final Opening opening;
    private final Saving saving;
    private final Exporting exporting;
    private final List<Example> examples = Example.all();
    private @Nullable HelpWindow help;

    WindowCommands(Shell shell, DocumentTabs tabs, Opening opening, Saving saving) {
        this.shell = shell;
        this.tabs = tabs;
        this.opening = opening;
        this.saving = saving;
        exporting = new Exporting(shell);
    }

    List<Command> of(DocumentTab tab) {
        Document<?> document = tab.document();
        List<Command> all = new ArrayList<>();
        all.add(Command.of(FILE, "open", "New diagram", tabs::newDiagram).key("Shortcut+N"));
        all.add(Command.of(FILE, "open", "New term", tabs::newTerm).key("Shortcut+Shift+N"));
        all.add(Command.of(FILE, "open", "Open…", opening::choose).key("Shortcut+O"));
        for (Path path : shell.settings().recentFiles()) {
            all.add(Command.of(
                    FILE, "Open recent/", path.getFileName() + "  —  " + path.getParent(), () -> opening.open(path)));
        }
        all.add(Command.of(FILE, "save", "Save", () -> saving.save(tab)).key("Shortcut+S"));
        all.add(Command.of(FILE, "save", "Save as…", () -> saving.saveAs(tab)).key("Shortcut+Shift+S"));
        all.add(Command.of(EDIT, "undo", "Undo", document::undo)
                .key("Shortcut+Z")
                .when(document.undoLabelProperty().isNotEmpty()));
        all.add(Command.of(EDIT, "undo", "Redo", document::redo)
                .key("Shortcut+Shift+Z")
                .when(document.redoLabelProperty().isNotEmpty()));
        if (document instanceof DiagramDocument diagram) {
            all.addAll(InterpretationSwitch.commands(diagram));
        }
        all.addAll(tab.commands());
        all.addAll(exporting.commands(document));
        all.add(Command.of(FILE, "close", "Close tab", () -> tabs.close(tab)).key("Shortcut+W"));
        all.add(Command.of(FILE, "close", "Quit", this::quit).key("Shortcut+Q"));
        all.add(Command.toggle(VIEW, "theme", "Dark theme", shell.settings().darkProperty())
                .key("Shortcut+Shift+T"));
        all.add(Command.toggle(
                        VIEW,
                        "theme",
                        "Colour by kind of line",
                        shell.settings().colorByKindProperty())
                .key("Shortcut+K"));
        all.add(Command.of(VIEW, "tabs", "Next tab", () -> tabs.selectNeighbour(1))
                .key("Shortcut+Page Down"));
        all.add(Command.of(VIEW, "tabs", "Previous tab", () -> tabs.selectNeighbour(-1))
                .key("Shortcut+Page Up"));
        examples.forEach(example ->
                all.add(Command.of(EXAMPLES, example.group(), example.title(), () -> opening.open(example))));
        all.add(Command.of(HELP, "manual", "Tutorial", () -> help("tutorial.md"))
                .key("F1"));
        all.add(Command.of(HELP, "manual", "Gestures and keys", () -> help("editor.md")));
        all.add(Command.of(HELP, "manual", "Notation", () -> help("notation.md")));
        all.add(Command.of(HELP, "manual", "The calculus", () -> help("calculus.md")));
        all.add(Command.of(HELP, "about", "Licences", () -> help("../NOTICE.md")));
        all.add(Command.of(
                HELP, "about", "About MIMcanvas", () -> shell.alerts().inform("MIMcanvas " + Version.number(), ABOUT)));
        return all;
    }

    private void help(String page) {
        if (help == null) {
            help = new HelpWindow(shell.stage());
        }
        help.show(page);
    }

    private void quit() {
        shell.stage().fireEvent(new WindowEvent(shell.stage(), WindowEvent.WINDOW_CLOSE_REQUEST));
    }
}
