package org.mimcanvas.app.convert;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What can be written, chosen by a file's extension. */
public enum Format {
    MIM("MIM diagram", "mim"),
    MIMC("MIMc term", "mimc"),
    MIMML("MIMML", "mimml", "mimmlx"),
    GPML("GPML 2013a", "gpml"),
    SBML("SBML Level 3", "sbml"),
    BNGL("BioNetGen model", "bngl"),
    SVG("SVG drawing", "svg"),
    PDF("PDF document", "pdf"),
    PNG("PNG image", "png");

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> extensions;

    Format(String title, String... extensions) {
        this.title = title;
        this.extensions = List.of(extensions);
    }

    public static Optional<Format> of(String extension) {
        return Arrays.stream(values())
                .filter(format -> format.extensions.contains(extension))
                .findFirst();
    }

    public String title() {
        return title;
    }

    public String extension() {
        return extensions.get(0);
    }
}
