package org.mimcanvas.app.window;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.formats.Sources;

/**
 * A map or term that comes with the program, as listed in {@code examples/index.tsv}.
 *
 * @param group the heading that it stands under
 */
record Example(String group, String file, String title) {
    static List<Example> all() {
        return new String(bytes("index.tsv"), UTF_8)
                .lines()
                .map(line -> line.split("\t", -1))
                .map(row -> new Example(row[0], row[1], row[2]))
                .toList();
    }

    Source read() {
        return Sources.read(bytes(file), file).source();
    }

    private static byte[] bytes(String name) {
        try (InputStream in = requireNonNull(Example.class.getResourceAsStream("/examples/" + name), name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
