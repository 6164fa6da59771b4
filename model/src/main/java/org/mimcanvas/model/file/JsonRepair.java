package org.mimcanvas.model.file;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mimcanvas.model.base.Decimals;

/**
 * Undoes what pasting or a German keyboard does to JSON: curly quotes, odd spaces and minus signs, Markdown's fences and
 * decimal commas. Each character is replaced by one other, so lines and columns stay true.
 */
final class JsonRepair {
    private static final String CURLY_QUOTES = "\u201C\u201D\u201E";
    private static final Pattern DECIMAL_COMMA =
            Pattern.compile(":\\s*([+-]?\\d{1,20}(,)\\d{1,20})(?=[eE]|\\s*[,}\\n])");

    private JsonRepair() {}

    /** Meant only for text that has failed to parse. A number such as 1,500 is left to be refused. */
    static String of(String text) {
        StringBuilder out = new StringBuilder(text);
        Matcher number = DECIMAL_COMMA.matcher(text);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\'') {
                i = endOfString(text, i, String.valueOf(c));
            } else if (CURLY_QUOTES.indexOf(c) >= 0) {
                out.setCharAt(i, '"');
                i = endOfString(text, i, CURLY_QUOTES + '"');
                if (i < text.length()) {
                    out.setCharAt(i, '"');
                }
            } else if (c == '#' || text.startsWith("//", i)) {
                i = endOf(text, "\n", i);
            } else if (text.startsWith("```", i)) {
                for (int end = endOf(text, "\n", i); i < end; i++) {
                    out.setCharAt(i, ' ');
                }
            } else if (text.startsWith("/*", i)) {
                i = endOf(text, "*/", i + 2) + 1;
            } else if (Character.getType(c) == Character.SPACE_SEPARATOR
                    || Character.getType(c) == Character.FORMAT
                    || c == '\u001A') {
                out.setCharAt(i, ' ');
            } else if (c == '\u2212') {
                out.setCharAt(i, '-');
            } else if (c == ':'
                    && number.region(i, text.length()).lookingAt()
                    && Decimals.hasOneReading(number.group(1))) {
                out.setCharAt(number.start(2), '.');
            }
        }
        return out.toString();
    }

    private static int endOfString(String text, int start, String closers) {
        int i = start + 1;
        while (i < text.length() && closers.indexOf(text.charAt(i)) < 0) {
            i += text.charAt(i) == '\\' ? 2 : 1;
        }
        return i;
    }

    private static int endOf(String text, String closer, int from) {
        int end = text.indexOf(closer, from);
        return end < 0 ? text.length() : end;
    }
}
