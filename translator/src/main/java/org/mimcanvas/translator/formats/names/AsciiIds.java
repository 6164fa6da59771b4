package org.mimcanvas.translator.formats.names;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives names as SBML and BNGL want them: ASCII letters, digits and underscores, from a letter on, and no two alike. */
public final class AsciiIds {
    /** The functions and constants of both formats' formulas, and BNGL's keywords. */
    private static final Set<String> RESERVED = Set.of(
            "abs",
            "acos",
            "acosh",
            "and",
            "asin",
            "asinh",
            "atan",
            "atanh",
            "avg",
            "avogadro",
            "begin",
            "ceil",
            "cos",
            "cosh",
            "delay",
            "end",
            "exp",
            "exponentiale",
            "false",
            "floor",
            "if",
            "inf",
            "infinity",
            "ln",
            "log",
            "log10",
            "log2",
            "max",
            "min",
            "molecules",
            "nan",
            "not",
            "notanumber",
            "null",
            "or",
            "pi",
            "piecewise",
            "pow",
            "rint",
            "sat",
            "sign",
            "sin",
            "sinh",
            "species",
            "sqrt",
            "sum",
            "tan",
            "tanh",
            "time",
            "trash",
            "true",
            "xor");

    private static final Pattern GREEK = Pattern.compile("GREEK (?:SMALL|CAPITAL) LETTER (\\w+)");
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z_]\\w*");
    private static final int LONGEST = 60;

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastSuffix = new HashMap<>();

    /** A new identifier that resembles the name: {@code NF_kappaB} for "NF-κB". */
    public String fresh(String name) {
        String stem = stem(name);
        String id = stem;
        while (RESERVED.contains(id.toLowerCase(Locale.ROOT)) || !taken.add(id)) {
            id = stem + "_" + lastSuffix.merge(stem, 2, (last, first) -> last + 1);
        }
        return id;
    }

    /** For an element's own number, such as {@code KS.reverseRate}: {@code kr_KS}. */
    public String freshForValue(String name) {
        int dot = name.lastIndexOf('.');
        String field = name.substring(dot + 1)
                .replace("reverseRate", "kr")
                .replace("basalRate", "kb")
                .replace("rate", "k");
        return fresh(field + " " + name.substring(0, dot));
    }

    /** Takes the name as it is, if nothing has it yet. */
    public boolean claim(String id) {
        return taken.add(id);
    }

    /** Whether the name needs no change to be written, reserved words aside. */
    public static boolean isPlain(String name) {
        return PLAIN.matcher(name).matches();
    }

    private static String stem(String name) {
        StringBuilder ascii = new StringBuilder();
        Normalizer.normalize(name, Normalizer.Form.NFKD).codePoints().forEach(c -> {
            if (c < 128) {
                ascii.appendCodePoint(c);
            } else if (Character.getType(c) != Character.NON_SPACING_MARK) {
                Matcher greek = GREEK.matcher(String.valueOf(Character.getName(c)));
                ascii.append(
                        greek.matches()
                                ? greek.group(1).toLowerCase(Locale.ROOT).replace("lamda", "lambda")
                                : "_");
            }
        });
        String stem = ascii.substring(0, Math.min(ascii.length(), LONGEST))
                .replaceAll("[^A-Za-z0-9]+", "_")
                .replaceAll("^_|_$", "");
        return stem.isEmpty() || Character.isDigit(stem.charAt(0)) ? "x" + stem : stem;
    }
}
