package org.mimcanvas.translator.formats.bngl.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * An argument of an action: a string, a bare word or sum, a list in square brackets, or options in braces.
 *
 * @param start where the text starts in the statement, inside any quotes
 */
record ActionArgument(
        StatementCursor statement,
        int start,
        String text,
        List<ActionArgument> items,
        Map<String, ActionArgument> options) {
    private static final Pattern KEY = Pattern.compile("\\w++|\"\\w++\"|'\\w++'");
    private static final Pattern TO_DOUBLE_QUOTE = Pattern.compile("[^\"]*+");
    private static final Pattern TO_SINGLE_QUOTE = Pattern.compile("[^']*+");
    private static final Pattern PLAIN = Pattern.compile("[^()\\[\\]{},\"']++");
    private static final int DEEPEST = 8;

    /** The arguments up to and with the closing bracket. */
    static List<ActionArgument> readAll(StatementCursor in) {
        return list(in, ")", 0);
    }

    StatementCursor cursor() {
        return statement.part(start, start + text.length());
    }

    private static List<ActionArgument> list(StatementCursor in, String closing, int depth) {
        List<ActionArgument> items = new ArrayList<>();
        while (!in.skipSpaces().take(closing)) {
            if (!in.take(",")) {
                items.add(read(in, depth));
            }
        }
        return items;
    }

    private static ActionArgument read(StatementCursor in, int depth) {
        if (depth > DEEPEST) {
            throw in.fault("the brackets nest too deeply.");
        }
        int start = in.skipSpaces().offset();
        if (in.take("[")) {
            return new ActionArgument(in, start, "", list(in, "]", depth + 1), Map.of());
        }
        if (in.take("{")) {
            return new ActionArgument(in, start, "", List.of(), options(in, depth + 1));
        }
        for (String quote : List.of("\"", "'")) {
            if (in.take(quote)) {
                String text = in.expect(quote.equals("'") ? TO_SINGLE_QUOTE : TO_DOUBLE_QUOTE, "text");
                in.expect(quote);
                return new ActionArgument(in, start + 1, text, List.of(), Map.of());
            }
        }
        return new ActionArgument(in, start, bare(in), List.of(), Map.of());
    }

    private static String bare(StatementCursor in) {
        int start = in.offset();
        int open = 0;
        while (true) {
            if (in.take("(")) {
                open++;
            } else if (open > 0 && in.take(")")) {
                open--;
            } else if (in.take(PLAIN) == null && !(open > 0 && in.take(","))) {
                break;
            }
        }
        if (open > 0 || in.offset() == start) {
            throw in.expected(in.offset() == start && !in.atEnd() ? "a value" : "a closing bracket");
        }
        return in.part(start, in.offset()).rest().strip();
    }

    private static Map<String, ActionArgument> options(StatementCursor in, int depth) {
        Map<String, ActionArgument> options = new LinkedHashMap<>();
        while (!in.skipSpaces().take("}")) {
            if (!in.take(",")) {
                String key = in.expect(KEY, "an option or \"}\"").replaceAll("[\"']", "");
                in.skipSpaces().expect("=>");
                options.put(key, read(in, depth));
            }
        }
        return options;
    }
}
