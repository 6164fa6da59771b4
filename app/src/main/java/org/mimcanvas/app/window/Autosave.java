package org.mimcanvas.app.window;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.util.Duration;
import org.mimcanvas.app.storage.FileLink;
import org.mimcanvas.app.storage.RecoveryStore;
import org.mimcanvas.model.base.Failures;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.formats.Sources;

/** Keeps a recovery copy of each modified document, at most a second behind, and offers those that a crash left. */
final class Autosave {
    @FunctionalInterface
    private interface Write {
        void run() throws IOException;
    }

    private final RecoveryStore store;
    private final Shell shell;
    private final Map<DocumentTab, Integer> keys = new HashMap<>();
    private final Set<DocumentTab> behind = new LinkedHashSet<>();
    private final PauseTransition delay = new PauseTransition(Duration.seconds(1));
    private final ExecutorService writer = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "mimcanvas-recovery");
        thread.setDaemon(true);
        return thread;
    });
    private int nextKey;
    private volatile boolean failing;

    Autosave(Path home, Shell shell) {
        store = new RecoveryStore(home);
        this.shell = shell;
        delay.setOnFinished(event -> flush());
    }

    void watch(DocumentTab tab) {
        keys.put(tab, nextKey++);
        Runnable changed = () -> {
            behind.add(tab);
            delay.play();
        };
        tab.document().valueProperty().subscribe(value -> changed.run());
        tab.document().modifiedProperty().subscribe(modified -> changed.run());
    }

    void forget(DocumentTab tab) {
        Integer key = keys.remove(tab);
        if (key != null) {
            write(() -> store.drop(key));
        }
    }

    /** Asks about the copies that a crash left. One is removed only once its document has a new copy, or is refused. */
    void offerRecovery(BiConsumer<Source, RecoveryStore.Copy> reopen) {
        write(() -> {
            List<RecoveryStore.Copy> copies = store.abandoned();
            if (!copies.isEmpty()) {
                Platform.runLater(() -> ask(copies, reopen));
            }
        });
    }

    void close() {
        delay.stop();
        write(store::close);
        writer.shutdown();
        try {
            writer.awaitTermination(5, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void ask(List<RecoveryStore.Copy> copies, BiConsumer<Source, RecoveryStore.Copy> reopen) {
        String names = copies.stream().map(RecoveryStore.Copy::name).collect(Collectors.joining("\n"));
        String answer = shell.alerts()
                .ask(
                        "Recover unsaved work?",
                        "MIMcanvas ended without saving:\n\n" + names,
                        "Recover",
                        "Discard",
                        "Later");
        if (answer.equals("Later")) {
            return;
        }
        for (RecoveryStore.Copy copy : copies) {
            try {
                boolean recovered = answer.equals("Recover");
                if (recovered) {
                    reopen.accept(Sources.read(copy.file()).source().named(copy.name()), copy);
                    flush();
                }
                write(() -> {
                    if (!(recovered && failing)) {
                        store.discard(copy);
                    }
                });
            } catch (InputException | LimitException e) {
                shell.alerts()
                        .error(
                                "Could not recover " + copy.name(),
                                Failures.message(e) + "\n\nThe copy is kept at " + copy.file());
            }
        }
    }

    private void flush() {
        for (DocumentTab tab : behind) {
            Integer key = keys.get(tab);
            if (key != null) {
                Source source = tab.document().source();
                FileLink origin = tab.link();
                write(
                        tab.document().modifiedProperty().get()
                                ? () -> store.keep(key, source, origin)
                                : () -> store.drop(key));
            }
        }
        behind.clear();
    }

    private void write(Write write) {
        if (writer.isShutdown()) {
            return;
        }
        writer.execute(() -> {
            try {
                write.run();
            } catch (IOException | RuntimeException e) {
                if (!failing) {
                    Platform.runLater(() -> shell.notices()
                            .tell("No recovery copy can be kept, so save often. " + Failures.message(e)));
                }
                failing = true;
            }
        });
    }
}
