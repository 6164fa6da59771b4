package org.mimcanvas.translator.formats.glyphs;

/** The formats' keywords vary in case, spacing and hyphens from one tool's version to the next. */
final class FormatKeywords {

    private FormatKeywords() {}

    static String letters(String keyword) {
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < keyword.length(); i++) {
            char letter = Character.toLowerCase(keyword.charAt(i));
            if (letter >= 'a' && letter <= 'z') {
                letters.append(letter);
            }
        }
        return letters.toString();
    }
}
