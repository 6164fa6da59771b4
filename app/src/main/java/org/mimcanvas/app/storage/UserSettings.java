package org.mimcanvas.app.storage;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The theme and the recent files, kept between sessions. */
public final class UserSettings {
    private static final int RECENT = 10;

    private final Path file;
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final BooleanProperty colorByKind = new SimpleBooleanProperty();
    private final ObservableList<Path> recent = FXCollections.observableArrayList();

    public UserSettings(Path home) {
        file = home.resolve("settings.properties");
        load();
        InvalidationListener store = changed -> store();
        dark.addListener(store);
        colorByKind.addListener(store);
        recent.addListener(store);
    }

    public BooleanProperty darkProperty() {
        return dark;
    }

    public BooleanProperty colorByKindProperty() {
        return colorByKind;
    }

    /** The newest first. */
    public ObservableList<Path> recentFiles() {
        return recent;
    }

    public void remember(Path path) {
        recent.setAll(Stream.concat(Stream.of(path.toAbsolutePath().normalize()), recent.stream())
                .distinct()
                .limit(RECENT)
                .toList());
    }

    private void load() {
        Properties stored = new Properties();
        try (Reader in = Files.newBufferedReader(file)) {
            stored.load(in);
            dark.set(Boolean.parseBoolean(stored.getProperty("dark")));
            colorByKind.set(Boolean.parseBoolean(stored.getProperty("colorByKind")));
            for (int i = 0; stored.containsKey("recent." + i); i++) {
                recent.add(Path.of(stored.getProperty("recent." + i)));
            }
        } catch (IOException | IllegalArgumentException e) {
            // A first start, or a damaged file: the defaults stand.
        }
    }

    private void store() {
        Properties stored = new Properties();
        stored.setProperty("dark", String.valueOf(dark.get()));
        stored.setProperty("colorByKind", String.valueOf(colorByKind.get()));
        for (int i = 0; i < recent.size(); i++) {
            stored.setProperty("recent." + i, recent.get(i).toString());
        }
        try {
            Files.createDirectories(requireNonNull(file.getParent()));
            try (Writer out = Files.newBufferedWriter(file)) {
                stored.store(out, null);
            }
        } catch (IOException e) {
            // Settings that cannot be kept still hold for this session, and are not worth an interruption.
        }
    }
}
