package org.mimcanvas.app.storage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.file.AtomicFile;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.formats.Sources;

/**
 * Copies of unsaved documents. Each running editor has a folder and holds a lock in it. The system frees the lock
 * however the process ends, so a folder whose lock can be taken was left by a crash.
 */
public final class RecoveryStore implements AutoCloseable {
    /**
     * A document that a crash left unsaved.
     *
     * @param origin the file that it belongs to, if any
     */
    public record Copy(Path file, String name, @Nullable FileLink origin) {}

    private static final String LOCK = "lock";
    private static final String ABOUT = ".about";

    private final Path root;
    private final Path folder;
    private final Map<Path, FileChannel> locks = new HashMap<>();

    public RecoveryStore(Path home) {
        root = home.resolve("recovery");
        folder = root.resolve(ProcessHandle.current().pid() + "-" + System.nanoTime());
    }

    /** Writes or renews the copy with this key. */
    public synchronized void keep(int key, Source source, @Nullable FileLink origin) throws IOException {
        Files.createDirectories(folder);
        claim(folder);
        Properties about = new Properties();
        about.setProperty("name", source.name());
        about.setProperty("file", key + "." + Sources.extension(source));
        if (origin != null) {
            about.setProperty("path", origin.path().toString());
            about.setProperty("stamp", origin.stamp());
            about.setProperty("lossy", String.valueOf(origin.lossy()));
        }
        Sources.save(source, folder.resolve(about.getProperty("file")));
        AtomicFile.write(folder.resolve(key + ABOUT), out -> about.store(out, null));
    }

    public synchronized void drop(int key) throws IOException {
        for (String ending : List.of(ABOUT, ".mim", ".mimc")) {
            Files.deleteIfExists(folder.resolve(key + ending));
        }
    }

    /** The copies that crashed editors left. They stay on disk until they are discarded. */
    public synchronized List<Copy> abandoned() throws IOException {
        List<Copy> copies = new ArrayList<>();
        for (Path other : list(root)) {
            if (Files.isDirectory(other) && !other.equals(folder) && claim(other)) {
                for (Path file : list(other)) {
                    if (file.toString().endsWith(ABOUT)) {
                        describe(file).ifPresent(copies::add);
                    }
                }
            }
        }
        return copies;
    }

    public synchronized void discard(Copy copy) throws IOException {
        Files.deleteIfExists(
                copy.file().resolveSibling(copy.file().getFileName().toString().replaceFirst("\\.\\w+$", ABOUT)));
        Files.deleteIfExists(copy.file());
    }

    /** Frees the locks, and removes the folders in which no copy is left. */
    @Override
    public synchronized void close() throws IOException {
        for (Map.Entry<Path, FileChannel> lock : locks.entrySet()) {
            lock.getValue().close();
            List<Path> files = list(lock.getKey());
            if (files.stream().noneMatch(file -> file.toString().endsWith(ABOUT))) {
                for (Path file : files) {
                    Files.deleteIfExists(file);
                }
                Files.deleteIfExists(lock.getKey());
            }
        }
        locks.clear();
    }

    private boolean claim(Path session) throws IOException {
        if (locks.containsKey(session)) {
            return true;
        }
        FileChannel channel =
                FileChannel.open(session.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            if (channel.tryLock() != null) {
                locks.put(session, channel);
                return true;
            }
        } catch (OverlappingFileLockException e) {
            // Another window of this process holds it.
        }
        channel.close();
        return false;
    }

    private static Optional<Copy> describe(Path aboutFile) throws IOException {
        Properties about = new Properties();
        try (InputStream in = Files.newInputStream(aboutFile)) {
            about.load(in);
        }
        Path file = aboutFile.resolveSibling(about.getProperty("file", ""));
        String path = about.getProperty("path");
        FileLink origin = path == null
                ? null
                : new FileLink(
                        Path.of(path),
                        about.getProperty("stamp", ""),
                        Boolean.parseBoolean(about.getProperty("lossy")));
        return Files.isRegularFile(file)
                ? Optional.of(new Copy(file, about.getProperty("name", "recovered"), origin))
                : Optional.empty();
    }

    private static List<Path> list(Path directory) throws IOException {
        if (!Files.isDirectory(directory)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(directory)) {
            return files.sorted().toList();
        }
    }
}
