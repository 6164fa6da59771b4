package org.mimcanvas.translator.formats.importing;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mimcanvas.model.diagram.Annotation;

/** Text on its way from a glyph into an element. */
final class LabelText {
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

    private LabelText() {}

    /** A name: on one line, with its accents composed. */
    static String oneLine(String text) {
        return composed(SPACES.matcher(text).replaceAll(" ").strip());
    }

    static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    /** For a glyph that becomes part of another element, whose colour stays. */
    static Annotation merged(Annotation main, Annotation part) {
        return main.withNotes((main.notes() + "\n\n" + part.notes()).strip())
                .withReferences(union(main.references(), part.references()))
                .withDatabaseIds(union(main.databaseIds(), part.databaseIds()));
    }

    private static List<String> union(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
