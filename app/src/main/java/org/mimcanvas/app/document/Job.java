package org.mimcanvas.app.document;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Progress;

/**
 * Background work of which only the newest request counts. Use it from the window's thread, where its properties
 * change.
 *
 * @param <T> the result
 */
public final class Job<T> {
    /** Runs in the background, and is stopped through its calls to {@code progress}. */
    @FunctionalInterface
    public interface Work<T> {
        T run(Progress progress) throws IOException;
    }

    private static final long REPORT_NANOS = 50_000_000;
    private static final ExecutorService THREADS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "mimcanvas-job");
        thread.setDaemon(true);
        return thread;
    });

    private final ReadOnlyObjectWrapper<@Nullable T> result = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<@Nullable Throwable> failure = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private final ReadOnlyDoubleWrapper fraction = new ReadOnlyDoubleWrapper(Progress.UNKNOWN);
    private final ReadOnlyStringWrapper status = new ReadOnlyStringWrapper("");

    private volatile @Nullable Request wanted;
    private boolean threadBusy;

    /** Stops any earlier request. This one starts when that has ended, so quick edits never pile up threads. */
    public void start(Work<T> work) {
        wanted = new Request(work);
        fraction.set(Progress.UNKNOWN);
        status.set("");
        running.set(true);
        launch();
    }

    /** Ends the present request, with a {@link CancellationException} as its failure. */
    public void stop() {
        if (wanted != null) {
            publish(null, new CancellationException("Stopped."));
        }
    }

    /** Ends the present request and forgets the last outcome. */
    public void clear() {
        publish(null, null);
    }

    /** Of the last request that ended; null if that failed. It stays while the next one runs. */
    public ReadOnlyObjectProperty<@Nullable T> resultProperty() {
        return result.getReadOnlyProperty();
    }

    public @Nullable T result() {
        return result.get();
    }

    /** Why the last request gave no result; {@code Failures.message} words it for the user. */
    public ReadOnlyObjectProperty<@Nullable Throwable> failureProperty() {
        return failure.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty runningProperty() {
        return running.getReadOnlyProperty();
    }

    public ReadOnlyDoubleProperty fractionProperty() {
        return fraction.getReadOnlyProperty();
    }

    public ReadOnlyStringProperty statusProperty() {
        return status.getReadOnlyProperty();
    }

    /** Calls {@code listener} each time a request has ended, when the result and the failure are both in place. */
    public void whenEnded(Runnable listener) {
        running.addListener((property, before, now) -> {
            if (!now) {
                listener.run();
            }
        });
    }

    private void launch() {
        Request request = wanted;
        if (request != null && !threadBusy) {
            threadBusy = true;
            THREADS.execute(request);
        }
    }

    private void publish(@Nullable T value, @Nullable Throwable cause) {
        wanted = null;
        failure.set(cause);
        result.set(value);
        running.set(wanted != null);
    }

    private final class Request implements Runnable, Progress {
        private final Work<T> work;
        private volatile long reported = System.nanoTime();

        Request(Work<T> work) {
            this.work = work;
        }

        @Override
        public void run() {
            try {
                end(work.run(this), null);
            } catch (IOException | RuntimeException | Error cause) {
                end(null, cause);
            }
        }

        @Override
        public void report(double done, String text) {
            if (wanted != this) {
                throw new CancellationException("Stopped.");
            }
            long now = System.nanoTime();
            if (now - reported > REPORT_NANOS) {
                reported = now;
                Platform.runLater(() -> {
                    if (wanted == this) {
                        fraction.set(done);
                        status.set(text);
                    }
                });
            }
        }

        private void end(@Nullable T value, @Nullable Throwable cause) {
            Platform.runLater(() -> {
                threadBusy = false;
                if (wanted == this) {
                    publish(value, cause);
                }
                launch();
            });
        }
    }
}
