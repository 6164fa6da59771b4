package org.mimcanvas.translator.formats.glyphs;

import java.util.Locale;
import java.util.regex.Pattern;

/** The formats' keywords vary in case, spacing and hyphens from one tool's version to the next. */
final class FormatKeywords {
    private static final Pattern NOT_A_LETTER = Pattern.compile("[^a-z]");

    private FormatKeywords() {}

    static String letters(String keyword) {
        return NOT_A_LETTER.matcher(keyword.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
