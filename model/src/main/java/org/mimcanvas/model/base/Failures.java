package org.mimcanvas.model.base;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.concurrent.CancellationException;

/** Words for whatever went wrong, since users never see a stack trace. */
public final class Failures {
    private Failures() {}

    public static String message(Throwable failure) {
        if (failure instanceof UncheckedIOException wrapped) {
            return message(requireNonNull(wrapped.getCause()));
        }
        if (failure instanceof NoSuchFileException missing) {
            return missing.getFile() + ": there is no such file or folder.";
        }
        if (failure instanceof AccessDeniedException denied) {
            return denied.getFile() + ": permission denied.";
        }
        if (failure instanceof InvalidPathException path) {
            return path.getInput()
                    + " cannot be a file's name here. If it has accents, choose a locale that knows them,"
                    + " such as LC_ALL=C.UTF-8.";
        }
        if (failure instanceof OutOfMemoryError) {
            return "The memory limit of " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB was reached. Raise it with MIMCANVAS_OPTS=-Xmx8g, or lower --max-species or --max-states.";
        }
        boolean worded = failure instanceof InputException
                || failure instanceof LimitException
                || failure instanceof CancellationException
                || failure instanceof IOException;
        if (worded && failure.getMessage() != null) {
            return failure.getMessage();
        }
        return "MIMcanvas met a fault of its own (" + failure + origin(failure) + "). Please report it with this file.";
    }

    /** Prints the stack trace for a developer, if the property {@code mimcanvas.trace} is true. */
    public static void trace(Throwable failure) {
        if (Boolean.getBoolean("mimcanvas.trace")) {
            failure.printStackTrace(System.err);
        }
    }

    private static String origin(Throwable failure) {
        return Arrays.stream(failure.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("org.mimcanvas"))
                .findFirst()
                .map(frame -> " in " + frame.getFileName() + ", line " + frame.getLineNumber())
                .orElse("");
    }
}
