package org.mimcanvas.model.calculus;

import java.text.Normalizer;

/** How a species' name or a modifier is spelt in a term. */
public final class Identifiers {
    private Identifiers() {}

    public static boolean isStart(int codePoint) {
        return codePoint == '_' || Character.isLetter(codePoint);
    }

    public static boolean isPart(int codePoint) {
        return codePoint == '_' || Character.isLetterOrDigit(codePoint);
    }

    /** Whether the text may be written without quotes. */
    public static boolean isPlain(String text) {
        if (text.isEmpty() || !isStart(text.codePointAt(0)) || text.equals("rec") || text.equals("let")) {
            return false;
        }
        for (int i = 0; i < text.length(); ) {
            int codePoint = text.codePointAt(i);
            if (!isPart(codePoint)) {
                return false;
            }
            i += Character.charCount(codePoint);
        }
        return true;
    }

    public static String quotedIfNeeded(String text) {
        return isPlain(text) ? text : '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    /** Texts that look alike are one name: accents are composed, and non-breaking spaces are spaces. */
    public static String normal(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) {
                return Normalizer.normalize(text, Normalizer.Form.NFC)
                        .replace('\u00a0', ' ')
                        .replace('\u2007', ' ')
                        .replace('\u202f', ' ');
            }
        }
        return text;
    }
}
