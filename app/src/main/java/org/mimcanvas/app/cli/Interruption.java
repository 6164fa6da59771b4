package org.mimcanvas.app.cli;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.mimcanvas.model.base.Progress;

/** Turns Ctrl+C into a request to stop, and holds the process for a moment while the command writes what it has. */
final class Interruption implements Progress, AutoCloseable {
    private static final long WRITE_SECONDS = 10;
    /** For the rename of an output file, which comes after the command has returned. */
    private static final long FINISH_MILLIS = 500;

    private final Progress shown;
    private final Thread command = Thread.currentThread();
    private final Thread hook = new Thread(this::hold, "mimcanvas-interruption");
    private final CountDownLatch written = new CountDownLatch(1);
    private volatile boolean interrupted;

    Interruption(Progress shown) {
        this.shown = shown;
        Runtime.getRuntime().addShutdownHook(hook);
    }

    @Override
    public void report(double fraction, String status) {
        if (interrupted) {
            throw new CancellationException("Stopped.");
        }
        shown.report(fraction, status);
    }

    @Override
    public void close() {
        written.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is already running, and ends by itself.
        }
    }

    private void hold() {
        interrupted = true;
        try {
            if (written.await(WRITE_SECONDS, TimeUnit.SECONDS)) {
                command.join(FINISH_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
