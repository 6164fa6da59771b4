package org.mimcanvas.app.window;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.storage.UserSettings;
import org.mimcanvas.app.ui.FileType;
import org.mimcanvas.translator.formats.Sources;

/** The platform's own file chooser, opening where it was last left. */
final class SystemFileDialogs implements FileDialogs {
    private final Stage owner;
    private final UserSettings settings;
    private @Nullable Path folder;

    SystemFileDialogs(Stage owner, UserSettings settings) {
        this.owner = owner;
        this.settings = settings;
    }

    @Override
    public Optional<Path> open(String title, List<FileType> types) {
        FileChooser chooser = chooser(title, types);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
        return chosen(chooser.showOpenDialog(owner));
    }

    @Override
    public Optional<Path> save(String title, String suggestedStem, List<FileType> types) {
        FileChooser chooser = chooser(title, types);
        // With several types, an extension in the name would overrule the type that the user then picks.
        chooser.setInitialFileName(
                types.size() == 1
                        ? suggestedStem + "." + types.get(0).extensions().get(0)
                        : suggestedStem);
        return chosen(chooser.showSaveDialog(owner)).flatMap(path -> {
            if (types.stream().anyMatch(type -> type.extensions().contains(Sources.extension(path)))) {
                return Optional.of(path);
            }
            int picked = Math.max(0, chooser.getExtensionFilters().indexOf(chooser.getSelectedExtensionFilter()));
            return withExtension(path, types.get(picked).extensions().get(0));
        });
    }

    /** The chooser has asked about the name as it was typed, not about this one. */
    private Optional<Path> withExtension(Path typed, String extension) {
        Path path = typed.resolveSibling(typed.getFileName() + "." + extension);
        boolean agreed = !Files.exists(path)
                || new Alerts(owner)
                        .confirm(
                                "Replace " + path.getFileName() + "?",
                                "A file of that name is already there.",
                                "Replace");
        return agreed ? Optional.of(path) : Optional.empty();
    }

    private FileChooser chooser(String title, List<FileType> types) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        for (FileType type : types) {
            List<String> patterns = type.extensions().stream()
                    .flatMap(ending -> Stream.of("*." + ending, "*." + ending.toUpperCase(Locale.ROOT)))
                    .toList();
            chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(type.description(), patterns));
        }
        Path start = folder != null || settings.recentFiles().isEmpty()
                ? folder
                : settings.recentFiles().get(0).getParent();
        chooser.setInitialDirectory(
                (start != null && Files.isDirectory(start) ? start : Path.of("").toAbsolutePath()).toFile());
        return chooser;
    }

    private Optional<Path> chosen(@Nullable File file) {
        if (file == null) {
            return Optional.empty();
        }
        folder = file.toPath().getParent();
        return Optional.of(file.toPath());
    }
}
