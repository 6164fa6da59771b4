package org.mimcanvas.translator.formats;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.mimcanvas.model.file.TextFiles;

/** Other people's published maps. They lie beside the project, and tests skip them where they do not. */
public final class SharedMaps {
    private static final Path ROOT = Path.of("../../shared/maps");

    private SharedMaps() {}

    public static Path path(String name) {
        assumeTrue(Files.isDirectory(ROOT), "the published maps are not at " + ROOT);
        return ROOT.resolve(name);
    }

    public static MapImport.Imported read(String name) {
        return MapImport.read(TextFiles.readBytes(path(name)), name);
    }

    public static List<String> names() throws IOException {
        List<String> names = new ArrayList<>();
        for (String folder : List.of("mimml", "gpml")) {
            try (Stream<Path> files = Files.list(path(folder))) {
                files.map(file -> folder + "/" + file.getFileName()).sorted().forEach(names::add);
            }
        }
        return names;
    }
}
