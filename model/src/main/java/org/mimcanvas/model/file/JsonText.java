package org.mimcanvas.model.file;

import java.util.Locale;
import org.mimcanvas.model.base.Decimals;

/** Spells strings and numbers the same way on every JDK and in every locale. */
final class JsonText {
    private JsonText() {}

    static String quote(String text) {
        StringBuilder out = new StringBuilder(text.length() + 2).append('"');
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            switch (c) {
                case '"' -> out.append("\\\"");
                case '\\' -> out.append("\\\\");
                case '\n' -> out.append("\\n");
                case '\t' -> out.append("\\t");
                default -> {
                    // Half a surrogate pair has no form in UTF-8.
                    if (c < ' ' || Character.getType(c) == Character.SURROGATE) {
                        out.append(String.format(Locale.ROOT, "\\u%04x", c));
                    } else {
                        out.appendCodePoint(c);
                    }
                }
            }
        }
        return out.append('"').toString();
    }

    static String number(double value) {
        return Double.isFinite(value) ? Decimals.format(value) : quote(Double.toString(value));
    }
}
