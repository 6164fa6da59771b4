package org.mimcanvas.app.window;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import javafx.application.Platform;
import org.mimcanvas.app.drawing.Layout;
import org.mimcanvas.app.storage.FileLink;
import org.mimcanvas.app.storage.RecoveryStore;
import org.mimcanvas.app.ui.FileType;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.formats.Loaded;
import org.mimcanvas.translator.formats.Sources;

/** Reads files and examples in the background and gives them tabs; notices files that change on disk. */
final class Opening {
    private static final List<FileType> TYPES = List.of(
            FileType.of("Maps and terms", "mim", "mimc", "bngl", "mimml", "mimmlx", "gpml", "xml"),
            Saving.DIAGRAM,
            Saving.TERM,
            FileType.of("BioNetGen model", "bngl"),
            FileType.of("MIMML or GPML map", "mimml", "mimmlx", "gpml", "xml"));

    private final Shell shell;
    private final DocumentTabs tabs;
    private final Map<DocumentTab, FileLink> noticed = new WeakHashMap<>();

    Opening(Shell shell, DocumentTabs tabs) {
        this.shell = shell;
        this.tabs = tabs;
    }

    void choose() {
        shell.files().open("Open", TYPES).ifPresent(this::open);
    }

    void open(Path path) {
        for (DocumentTab tab : tabs.all()) {
            FileLink link = tab.link();
            if (link != null && link.isFile(path)) {
                tabs.select(tab);
                return;
            }
        }
        read(path, (loaded, link) -> {
            DocumentTab tab = tabs.open(loaded.source());
            if (!loaded.imported()) {
                tab.setLink(link);
            }
            shell.settings().remember(path);
            report(tab, loaded);
        });
    }

    void open(Example example) {
        shell.notices()
                .run(
                        "Opening " + example.title(),
                        "Could not open " + example.title(),
                        progress -> placed(example.read(), progress),
                        tabs::open);
    }

    void recover(Source source, RecoveryStore.Copy copy) {
        DocumentTab tab = tabs.open(source);
        FileLink origin = copy.origin();
        if (origin != null) {
            tab.setLink(origin);
        }
        tab.document().markUnsaved();
    }

    /** Reloads a document whose file has changed: at once if it has no changes of its own, otherwise if asked to. */
    void checkDisk(DocumentTab tab) {
        FileLink link = tab.link();
        if (link == null || !link.changedOnDisk()) {
            return;
        }
        FileLink now = FileLink.of(link.path(), false);
        if (now.equals(noticed.put(tab, now))) {
            return;
        }
        String name = tab.document().name();
        if (!Files.exists(link.path())) {
            tab.document().markUnsaved();
            shell.notices().tell(name + " has been moved or deleted. Save to keep it.");
        } else if (!tab.document().modifiedProperty().get()) {
            reload(tab, link.path());
        } else {
            // A dialog cannot wait inside the pulse that calls this.
            Platform.runLater(() -> {
                if (shell.alerts()
                        .ask(
                                name + " has changed on disk",
                                "You have unsaved changes here. After a reload, Undo brings them back.",
                                "Reload",
                                "Keep mine")
                        .equals("Reload")) {
                    reload(tab, link.path());
                }
            });
        }
    }

    private void reload(DocumentTab tab, Path path) {
        read(path, (loaded, link) -> {
            String name = tab.document().name();
            if (loaded.imported()
                    || loaded.source().getClass() != tab.document().source().getClass()) {
                tab.document().markUnsaved();
                shell.alerts()
                        .error(
                                "Could not reload " + name,
                                "It is now a file of another kind. What you had is still open.");
                return;
            }
            tab.document().replace("Reload", loaded.source());
            tab.document().markSaved(name);
            tab.setLink(link);
            shell.notices().tell(name + " changed on disk and was reloaded.");
            report(tab, loaded);
        });
    }

    private void read(Path path, BiConsumer<Loaded, FileLink> then) {
        // Stamped before it is read, so that a write in between shows as a change.
        FileLink before = FileLink.of(path, false);
        shell.notices()
                .run(
                        "Opening " + path.getFileName(),
                        "Could not open " + path.getFileName(),
                        progress -> {
                            Loaded loaded = Sources.read(path);
                            return loaded.withSource(placed(loaded.source(), progress));
                        },
                        loaded -> then.accept(loaded, new FileLink(before.path(), before.stamp(), loaded.lossy())));
    }

    private static Source placed(Source source, Progress progress) {
        if (source instanceof Source.OfDiagram drawn) {
            return new Source.OfDiagram(drawn.name(), Layout.complete(drawn.diagram(), progress));
        }
        return source;
    }

    private void report(DocumentTab tab, Loaded loaded) {
        String name = loaded.source().name();
        String problems = loaded.problems().stream()
                .map(problem -> "• " + problem.message())
                .collect(Collectors.joining("\n"));
        if (loaded.imported()) {
            tab.report(loaded.report());
        } else if (loaded.lossy()) {
            shell.alerts()
                    .error(
                            "Parts of " + name + " could not be opened",
                            problems
                                    + "\n\nThe rest is open. The file is unchanged, and you will be asked before it is overwritten.");
        } else if (!problems.isEmpty()) {
            shell.alerts().inform("About " + name, problems);
        }
    }
}
