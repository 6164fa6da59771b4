package org.mimcanvas.model.diagram;

import java.util.Locale;

/** How kinds and interpretations are spelled outside the program. */
public final class Keywords {
    private Keywords() {}

    /** As in files and on the command line: {@code covalent-binding}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** As on a button: "Covalent binding". */
    public static String asTitle(Enum<?> constant) {
        String prose = inProse(constant);
        return Character.toUpperCase(prose.charAt(0)) + prose.substring(1);
    }

    /** As in a sentence: "covalent binding", "DNA site". */
    public static String inProse(Enum<?> constant) {
        return of(constant).replace('-', ' ').replace("dna", "DNA");
    }
}
