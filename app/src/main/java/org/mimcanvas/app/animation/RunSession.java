package org.mimcanvas.app.animation;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.document.Document;
import org.mimcanvas.app.document.Job;
import org.mimcanvas.model.base.Failures;
import org.mimcanvas.model.calculus.text.Printer;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.experiment.SingleMolecules;
import org.mimcanvas.translator.analysis.stepping.EditImpact;
import org.mimcanvas.translator.analysis.stepping.Script;
import org.mimcanvas.translator.analysis.stepping.SteppedRun;

/**
 * Keeps a run of a document up to date with it. The run lives on a thread of its own: the window's thread sends it
 * orders, which are carried out in turn, and gets a {@link Snapshot} back for each.
 */
final class RunSession {
    static final int LISTED_AT_REST = 1_000;
    static final int LISTED_IN_PLAY = 30;

    private final Document<?> document;
    private final Job<RunOpening> job = new Job<>();
    private final ExecutorService thread =
            new ThreadPoolExecutor(0, 1, 5, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
                Thread daemon = new Thread(work, "mimcanvas-run");
                daemon.setDaemon(true);
                return daemon;
            });
    private final ReadOnlyObjectWrapper<@Nullable Snapshot> snapshot = new ReadOnlyObjectWrapper<>();
    private final ObjectProperty<Notice> notice = new SimpleObjectProperty<>(Notice.NONE);
    private final ObjectProperty<Notice> advice = new SimpleObjectProperty<>(Notice.NONE);
    private final ObservableValue<Notice> saying =
            Bindings.when(notice.isEqualTo(Notice.NONE)).then(advice).otherwise(notice);
    private final ReadOnlyBooleanWrapper showing = new ReadOnlyBooleanWrapper();
    private final List<Runnable> waiting = new ArrayList<>();

    /** The last run that was set up, and where it stands. They outlast an edit that leaves the document broken. */
    private @Nullable RunOpening current;

    private @Nullable Snapshot reached;

    private @Nullable Source followed;
    private @Nullable Consumer<Throwable> loadFailed;

    RunSession(Document<?> document) {
        this.document = document;
        document.valueProperty().addListener((property, before, now) -> follow());
        job.whenEnded(this::opened);
    }

    /** Null while there is no run; {@link #job} then says why. */
    ReadOnlyObjectProperty<@Nullable Snapshot> snapshotProperty() {
        return snapshot.getReadOnlyProperty();
    }

    @Nullable
    Snapshot snapshot() {
        return snapshot.get();
    }

    /** False while there is no run. */
    BooleanBinding holds(Predicate<Snapshot> test) {
        return Bindings.createBooleanBinding(
                () -> {
                    Snapshot now = snapshot();
                    return now != null && test.test(now);
                },
                snapshot);
    }

    /** A hidden run does not follow the document. */
    ReadOnlyBooleanProperty showingProperty() {
        return showing.getReadOnlyProperty();
    }

    ObjectProperty<Notice> noticeProperty() {
        return notice;
    }

    /** The notice or, while there is none, the advice that holds for the whole run. */
    ObservableValue<Notice> saying() {
        return saying;
    }

    Job<?> job() {
        return job;
    }

    void setShowing(boolean now) {
        showing.set(now);
        follow();
    }

    /** Sets the run up again, after the user has stopped that. */
    void retry() {
        followed = null;
        follow();
    }

    /** The present run stays if the script cannot be read or replayed. */
    void load(String title, Supplier<Script> script, Consumer<Throwable> onFailure) {
        Source source = document.source();
        loadFailed = onFailure;
        job.start(progress -> RunOpening.replaying(source, title, script.get(), progress));
    }

    void order(Consumer<SteppedRun> change) {
        order(change, LISTED_AT_REST, () -> {});
    }

    /** Calls {@code then} once the change is shown. */
    void order(Consumer<SteppedRun> change, int listed, Runnable then) {
        ask(
                (run, printer) -> {
                    change.accept(run);
                    return Snapshot.of(run, printer, listed);
                },
                shown -> {
                    publish(shown);
                    then.run();
                });
    }

    /** Answers on the window's thread, unless the run has been replaced by then. */
    <T> void ask(BiFunction<SteppedRun, Printer, T> question, Consumer<T> answer) {
        RunOpening asked = current;
        if (job.runningProperty().get()) {
            waiting.add(() -> ask(question, answer));
        } else if (asked != null && snapshot() != null) {
            thread.execute(() -> {
                try {
                    T result = question.apply(asked.run(), asked.printer());
                    reply(asked.run(), () -> answer.accept(result));
                } catch (RuntimeException | VirtualMachineError failure) {
                    Failures.trace(failure);
                    reply(asked.run(), () -> notice.set(Notice.warning(Failures.message(failure))));
                }
            });
        }
    }

    void close() {
        showing.set(false);
        waiting.clear();
        loadFailed = null;
        job.clear();
    }

    private void reply(SteppedRun from, Runnable answer) {
        Platform.runLater(() -> {
            if (current != null && current.run() == from && snapshot() != null) {
                answer.run();
            }
        });
    }

    private void follow() {
        Source source = document.source();
        if (!showing.get() || (followed != null && EditImpact.compare(followed, source) == EditImpact.SAME)) {
            return;
        }
        followed = source;
        loadFailed = null;
        Source earlier = current == null ? null : current.source();
        Snapshot last = reached;
        job.start(progress -> RunOpening.after(source, earlier, last, progress));
    }

    private void opened() {
        RunOpening opening = job.result();
        Throwable failure = job.failureProperty().get();
        Consumer<Throwable> onLoadFailure = loadFailed;
        loadFailed = null;
        if (opening != null) {
            current = opening;
            followed = opening.source();
            publish(opening.snapshot());
            notice.set(opening.notice());
            advice.set(opening.scarce() && document instanceof DiagramDocument map ? scarcity(map) : Notice.NONE);
        } else if (failure != null && onLoadFailure != null) {
            waiting.clear();
            // The load may have cut short the setting up of a run.
            followed = current == null || snapshot() == null ? null : current.source();
            Platform.runLater(() -> {
                follow();
                onLoadFailure.accept(failure);
            });
        } else {
            snapshot.set(null);
            notice.set(Notice.NONE);
            advice.set(Notice.NONE);
        }
        List<Runnable> due = List.copyOf(waiting);
        waiting.clear();
        due.forEach(Runnable::run);
    }

    private static Notice scarcity(DiagramDocument map) {
        return Notice.of("Some lines need a second molecule.")
                .offering(
                        "Start with " + SingleMolecules.MANY + " of each",
                        () -> map.edit("Set amounts", SingleMolecules::multiplied));
    }

    private void publish(Snapshot shown) {
        reached = shown;
        snapshot.set(shown);
    }
}
