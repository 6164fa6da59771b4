package org.mimcanvas.app.help;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Optional;

/** The pages of {@code docs/}, which are packed into the build. */
public final class Manual {
    /** A page's file and title. */
    public record Page(String file, String title) {
        @Override
        public String toString() {
            return title;
        }
    }

    public static final List<Page> PAGES = List.of(
            new Page("tutorial.md", "Tutorial"),
            new Page("knock-outs.md", "Tutorial: a knock-out"),
            new Page("editor.md", "The editor"),
            new Page("notation.md", "Notation"),
            new Page("interpretations.md", "Interpretations"),
            new Page("calculus.md", "The calculus"),
            new Page("animation.md", "Animation"),
            new Page("why.md", "Why, and why not"),
            new Page("kinetics.md", "Rates and units"),
            new Page("simulation.md", "Simulation"),
            new Page("fitting.md", "Data and fitting"),
            new Page("what-if.md", "What if"),
            new Page("importing.md", "Published maps"),
            new Page("rule-models.md", "Rule-based models"),
            new Page("exporting.md", "Exports"),
            new Page("formats.md", "File formats"),
            new Page("commands.md", "Commands"),
            new Page("library.md", "Java library"),
            new Page("installing.md", "Installing"),
            new Page("performance.md", "Performance"),
            new Page("architecture.md", "Architecture"),
            new Page("../NOTICE.md", "Licences"));

    private Manual() {}

    /** A page or a picture, by its path from {@code docs/}. */
    static Optional<URL> find(String path) {
        return Optional.ofNullable(
                Manual.class.getResource(path.startsWith("../") ? path.substring(2) : "/docs/" + path));
    }

    static String text(Page page) {
        try (InputStream in = find(page.file())
                .orElseThrow(() -> new NoSuchFileException(page.file()))
                .openStream()) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
