package org.mimcanvas.model.calculus.text;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Users' text as LaTeX that is plain ASCII and compiles with any engine, and the document around it. */
public final class Latex {
    public static final String BEGIN = """
            \\documentclass{article}
            \\usepackage{amsmath,amssymb,graphicx}
            \\setlength{\\parindent}{0pt}
            \\setlength{\\parskip}{4pt}
            \\setlength{\\lineskip}{3pt}
            \\begin{document}
            \\raggedright
            """;
    public static final String END = "\\end{document}\n";

    /** About so many characters can be kept together, and still leave room on a line. */
    static final int WIDEST_BOX = 28;

    static final String BREAK = "\\allowbreak ";

    private static final Pattern LONG_WORD = Pattern.compile("\\S{" + WIDEST_BOX + "}(?=\\S)");

    private static final String GREEK = "αβγδεζηθικλμνξοπρςστυφχψωΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩµ′±";
    private static final List<String> GREEK_IN_MATH =
            List.of(("\\alpha \\beta \\gamma \\delta \\varepsilon \\zeta \\eta"
                            + " \\theta \\iota \\kappa \\lambda \\mu \\nu \\xi o \\pi \\rho \\varsigma \\sigma \\tau \\upsilon"
                            + " \\varphi \\chi \\psi \\omega A B \\Gamma \\Delta E Z H \\Theta I K \\Lambda M N \\Xi O \\Pi P"
                            + " \\Sigma T Y \\Phi X \\Psi \\Omega \\mu {}' \\pm")
                    .split(" ", -1));
    private static final String ACCENTS = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327";
    private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvc";
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
    private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉₊₋";
    private static final String SCRIPTS = "0123456789+-";

    private Latex() {}

    /** For text mode. A character that the standard fonts lack is shown by its code. */
    public static String escape(String text) {
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(codePoint -> out.append(escape(codePoint)));
        return out.toString();
    }

    /** Likewise, with places to break in words as long as a complex's name. */
    public static String prose(String text) {
        return Arrays.stream(LONG_WORD.matcher(text).replaceAll("$0\n").split("\n", -1))
                .map(Latex::escape)
                .collect(Collectors.joining(BREAK));
    }

    /** A numbered step, for math mode. A short action stands over its arrow, and a long one before it. */
    public static String step(long number, String action) {
        return action.contains(BREAK)
                ? number + ".\\;" + action + "\\longrightarrow "
                : number + ".\\;\\xrightarrow{" + action + "}";
    }

    /** For math mode, in pieces that a line can break between. */
    static String inFont(String font, String text) {
        return pieces(text, WIDEST_BOX)
                .map(piece -> "\\" + font + "{" + escape(piece) + "}")
                .collect(Collectors.joining(BREAK));
    }

    private static Stream<String> pieces(String text, int length) {
        int[] codePoints = text.codePoints().toArray();
        return IntStream.iterate(0, from -> from == 0 || from < codePoints.length, from -> from + length)
                .mapToObj(from -> new String(codePoints, from, Math.min(length, codePoints.length - from)));
    }

    private static String escape(int codePoint) {
        String character = Character.toString(codePoint);
        return switch (character) {
            case "#", "$", "%", "&", "_", "{", "}" -> "\\" + character;
            case "\\" -> "\\textbackslash{}";
            case "^" -> "\\textasciicircum{}";
            case "~" -> "\\textasciitilde{}";
            case "<" -> "\\textless{}";
            case ">" -> "\\textgreater{}";
            case "|" -> "\\textbar{}";
            case "\"" -> "\\texttt{\\char34}";
            case "-", "`", "'" -> "{" + character + "}";
            case "–" -> "{--}";
            case "ß" -> "\\ss{}";
            case "ø" -> "\\o{}";
            case "Ø" -> "\\O{}";
            case "æ" -> "\\ae{}";
            case "ł" -> "\\l{}";
            case "ı" -> "\\i{}";
            default -> codePoint < ' ' ? " " : codePoint < 127 ? character : beyondAscii(character);
        };
    }

    private static String beyondAscii(String character) {
        if (GREEK.contains(character)) {
            return "\\ensuremath{" + GREEK_IN_MATH.get(GREEK.indexOf(character)) + "}";
        }
        if (SUPERSCRIPTS.contains(character)) {
            return "\\ensuremath{{}^{" + SCRIPTS.charAt(SUPERSCRIPTS.indexOf(character)) + "}}";
        }
        if (SUBSCRIPTS.contains(character)) {
            return "\\ensuremath{{}_{" + SCRIPTS.charAt(SUBSCRIPTS.indexOf(character)) + "}}";
        }
        String parts = Normalizer.normalize(character, Normalizer.Form.NFD);
        if (parts.length() == 2 && parts.charAt(0) < 127 && Character.isLetter(parts.charAt(0))) {
            int accent = ACCENTS.indexOf(parts.charAt(1));
            if (accent >= 0) {
                return "\\" + ACCENT_COMMANDS.charAt(accent) + "{" + parts.charAt(0) + "}";
            }
        }
        return String.format(Locale.ROOT, "\\texttt{[U+%04X]}", character.codePointAt(0));
    }

    /** A species' name or a modifier in math mode. One that would pass for a complex keeps its quotes. */
    static String name(String text) {
        String name = inFont("textit", text);
        return text.contains(":")
                ? "\\textit{``" + name.substring("\\textit{".length(), name.length() - 1) + "''}"
                : name;
    }

    /** A definition or variable in math mode: {@code mu_A_B} becomes μ with a subscript. */
    static String identifier(String identifier) {
        String index = identifier.replaceFirst("^(mu|μ)(_|(?=[\\p{Lu}\\d])|$)", "");
        return index.length() == identifier.length()
                ? name(identifier)
                : pieces(index.replace('_', ','), WIDEST_BOX)
                        .map(Latex::name)
                        .collect(Collectors.joining("}" + BREAK + "{}_{", "\\mu_{", "}"));
    }
}
