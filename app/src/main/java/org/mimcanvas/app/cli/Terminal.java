package org.mimcanvas.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.mimcanvas.model.base.Progress;

/** Standard output for results, and standard error for everything else. Both are UTF-8 in every locale. */
public final class Terminal {
    private static final long QUIET_NANOS = 400_000_000;

    private final OutputStream out;
    private final PrintStream err;
    private final BooleanSupplier interactive;
    private long lastShown = System.nanoTime();
    private int progressWidth;

    /** Progress is shown only where {@code interactive} says that someone is watching standard error. */
    public Terminal(OutputStream out, OutputStream err, BooleanSupplier interactive) {
        this.out = out;
        this.err = new PrintStream(err, true, UTF_8);
        this.interactive = interactive;
    }

    public static Terminal system() {
        return new Terminal(
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Terminal::errorIsTerminal);
    }

    OutputStream out() {
        return out;
    }

    public void error(String message) {
        say("error: " + message);
    }

    void warn(String message) {
        say("warning: " + message);
    }

    /** A map can polymerise in many ways, and the first few say enough. */
    void warnOfTruncation(List<String> causes) {
        causes.stream().limit(3).forEach(this::warn);
    }

    void note(String message) {
        say("note: " + message);
    }

    synchronized void say(String line) {
        clearProgress();
        err.print(line + "\n");
    }

    /** One line that rewrites itself, once the work has taken a moment. */
    Progress progress() {
        return this::showProgress;
    }

    synchronized void clearProgress() {
        if (progressWidth > 0) {
            err.print("\r" + " ".repeat(progressWidth) + "\r");
            progressWidth = 0;
        }
    }

    private synchronized void showProgress(double fraction, String status) {
        long now = System.nanoTime();
        if (now - lastShown < QUIET_NANOS) {
            return;
        }
        lastShown = now;
        if (interactive.getAsBoolean()) {
            String line = (fraction < 0 ? "" : Math.round(fraction * 100) + " %  ") + status;
            clearProgress();
            err.print(line);
            progressWidth = line.length();
        }
    }

    /** Java cannot tell whether standard error is a terminal; the launcher and /proc can. */
    private static boolean errorIsTerminal() {
        if (System.getProperty("mimcanvas.terminal") != null) {
            return Boolean.getBoolean("mimcanvas.terminal");
        }
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }
}
