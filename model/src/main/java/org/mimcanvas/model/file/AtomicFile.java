package org.mimcanvas.model.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Locale;
import java.util.Random;
import org.mimcanvas.model.base.InputException;

/** Writes beside a file and then renames, so that a failed write leaves the old file whole. */
public final class AtomicFile {
    private static final int MAX_LINKS = 40;

    /** What to write. The stream is closed for it. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    public static void write(Path file, String text) {
        write(file, text.getBytes(UTF_8));
    }

    public static void write(Path file, byte[] bytes) {
        write(file, out -> out.write(bytes));
    }

    /** Fails with an {@link InputException} that gives a plain reason. */
    public static void write(Path file, Content content) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder. Give the file another name.");
        }
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A pipe or a device such as /dev/stdout must be written to, never replaced.
                writeThrough(Files.newOutputStream(file), content);
            } else {
                replace(behindLinks(file), content);
            }
        } catch (IOException e) {
            throw failure(file, e);
        } catch (UncheckedIOException e) {
            throw failure(file, requireNonNull(e.getCause()));
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        boolean exists = Files.exists(target);
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        Path temporary = target.resolveSibling(".mimcanvas-" + Long.toHexString(new Random().nextLong()) + ".tmp");
        // Not createTempFile: a new file should get the user's usual permissions, not private ones.
        Files.createFile(temporary);
        try {
            if (exists) {
                copyAccess(target, temporary);
            }
            writeThrough(Files.newOutputStream(temporary), content);
            try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            try {
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            } catch (AtomicMoveNotSupportedException e) {
                Files.move(temporary, target, StandardCopyOption.REPLACE_EXISTING);
            }
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    private static void writeThrough(OutputStream raw, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(raw)) {
            content.writeTo(out);
        }
    }

    /** Unlike {@code toRealPath}, this follows a link to a file that does not exist yet. */
    private static Path behindLinks(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MAX_LINKS) {
                throw new IOException("it is a symbolic link that leads in a circle");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static void copyAccess(Path from, Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view == null) {
            return;
        }
        PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
        try {
            view.setPermissions(old.permissions());
            view.setGroup(old.group());
            view.setOwner(old.owner());
        } catch (FileSystemException ignored) {
            // Few users may give a file away, and a memory stick has no permissions. Neither should stop a save.
        }
    }

    private static InputException failure(Path file, IOException e) {
        String reason = TextFiles.reason(e);
        String lower = reason.toLowerCase(Locale.ROOT);
        String explanation;
        if (e instanceof NoSuchFileException) {
            explanation = "its folder does not exist. Create the folder, or choose another.";
        } else if (e instanceof AccessDeniedException
                || lower.contains("read-only")
                || lower.contains("another process")) {
            explanation = whyRefused(file, e);
        } else if (lower.contains("no space") || lower.contains("enough space") || lower.contains("quota")) {
            explanation = "the disk is full. Free some space, or save to another disk.";
        } else {
            explanation = reason + ".";
        }
        String kept = Files.isRegularFile(file) ? " The old file is unchanged." : "";
        return new InputException(file + " could not be written: " + explanation + kept, e);
    }

    /** Windows refuses to replace a file that is open elsewhere just as it refuses a folder, but only at the rename. */
    private static String whyRefused(Path file, IOException e) {
        if (Files.exists(file) && !Files.isWritable(file)) {
            return "the file is read-only. Save under another name.";
        }
        return e instanceof FileSystemException refusal && refusal.getOtherFile() != null
                ? "another program has it open, or it is protected. Close it there, or save under another name."
                : "its folder is read-only. Choose another folder.";
    }
}
