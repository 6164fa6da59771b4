package org.mimcanvas.model.calculus.text;

import static org.mimcanvas.model.calculus.text.Span.Kind.CAPABILITY;
import static org.mimcanvas.model.calculus.text.Span.Kind.COUNT;
import static org.mimcanvas.model.calculus.text.Span.Kind.KEYWORD;
import static org.mimcanvas.model.calculus.text.Span.Kind.OPERATOR;
import static org.mimcanvas.model.calculus.text.Span.Kind.PLAIN;

import org.jspecify.annotations.Nullable;

/** Each fixed piece of text in the three notations. LaTeX sets an offer's subject above its arrow, hence the ends. */
enum Symbol {
    LET(KEYWORD, "let ", "let ", "\\hangindent=2em$"),
    LET_END(PLAIN, ";\n", ";\n", "$\\par\n"),
    PROCESS(PLAIN, "", "", "\\medskip\\hangindent=2em$"),
    PROCESS_END(PLAIN, "\n", "\n", "$\\par\n"),
    REC(KEYWORD, "rec ", "rec ", "\\mathit{rec}\\ "),
    ANY(KEYWORD, "any ", "any ", "\\mathit{any}\\ "),
    DOT(PLAIN, ".", ".", "."),
    NIL(COUNT, "0", "0", "\\mathbf{0}"),
    PARALLEL(PLAIN, "| ", "| ", "\\mid "),
    TIMES(COUNT, "*", "×", "{\\times}"),
    NO_CAPABILITY(PLAIN, "{}", "∅", "\\varnothing "),
    OPEN(PLAIN, "{", "{", "\\{"),
    CLOSE(PLAIN, "}", "}", "\\}"),
    GAP(PLAIN, " ", " ", "\\,"),
    COLON(PLAIN, ":", ":", "{:}"),
    BOND(PLAIN, "[", "[", "\\overline{"),
    BOND_COVALENT(PLAIN, "=", "=", "\\;"),
    BOND_MODIFIED(PLAIN, "~", "~", "\\,"),
    BOND_END(PLAIN, "]", "]", "}{}"),
    FLAT_BOND(PLAIN, "[", "[", "["),
    FLAT_COVALENT(PLAIN, "=", "=", "{=}"),
    FLAT_MODIFIED(PLAIN, "~", "~", "{\\sim}"),
    FLAT_BOND_END(PLAIN, "]", "]", "]"),
    FLAT_BIND(OPERATOR, "->", "→", "{\\rightarrow}"),
    NO_NAMES(PLAIN, "", "", "\\varnothing"),

    BIND(OPERATOR, "->", "→", "{\\xrightarrow{"),
    BIND_END(OPERATOR, "", "", "}}"),
    COVALENT(OPERATOR, "==", "═", "{\\overset{"),
    COVALENT_END(OPERATOR, "", "", "}{=\\joinrel=}}"),
    MODIFY(OPERATOR, "=>", "⇒", "{\\overset{"),
    MODIFY_END(OPERATOR, "", "", "}{\\Longrightarrow}}"),
    CLEAVE(OPERATOR, "-/>", "↯", "{\\overset{"),
    CLEAVE_END(OPERATOR, "", "", "}{\\rightsquigarrow}}"),
    CONVERT(OPERATOR, "-*>", "─▶", "{\\relbar\\mkern-7mu\\blacktriangleright}"),
    PRODUCE(OPERATOR, "-o>", "─▷", "{\\relbar\\mkern-7mu\\vartriangleright}"),

    BINDS(OPERATOR, "<->", "↔", "{\\leftrightarrow}"),
    DISSOCIATES(OPERATOR, "</>", "↮", "{\\nleftrightarrow}"),
    BINDS_COVALENTLY(OPERATOR, "==", "═", "{=\\joinrel=}"),
    MODIFIES(OPERATOR, "=>", "⇒", "{\\Rightarrow}"),
    CLEAVES(OPERATOR, "-/>", "↯", "{\\rightsquigarrow}"),

    STEP(PLAIN, "  --[ ", "  ──[ ", "\\xrightarrow{"),
    STEP_END(PLAIN, " ]-->  ", " ]─→  ", "}"),
    HOLE(KEYWORD, "[_]", "□", "\\square "),
    ELLIPSIS(PLAIN, "...", "…", "\\dots "),
    NU(CAPABILITY, "nu", "ν", "\\nu "),
    IOTA(CAPABILITY, "iota", "ι", "\\iota "),
    NOT_IN(PLAIN, " not in ", " ∉ ", "\\notin "),
    NAMES_OF_REST(PLAIN, "names(Q)", "⌊Q⌋", "\\lfloor Q\\rfloor"),
    INTERSECTION(PLAIN, " & ", " ∩ ", "\\cap "),
    MINUS(PLAIN, " \\ ", " \\ ", "\\setminus ");

    private final Span.Kind kind;
    private final String ascii;
    private final String unicode;
    private final String latex;

    Symbol(Span.Kind kind, String ascii, String unicode, String latex) {
        this.kind = kind;
        this.ascii = ascii;
        this.unicode = unicode;
        this.latex = latex;
    }

    boolean mayEndLine() {
        return switch (this) {
            case GAP, COLON, DOT, CLOSE, FLAT_COVALENT, FLAT_MODIFIED, FLAT_BOND_END -> true;
            default -> false;
        };
    }

    /** What stands for it where the bar or the arrow would be too long for a line; null for nothing. */
    @Nullable
    Symbol flat() {
        return switch (this) {
            case BOND -> FLAT_BOND;
            case BOND_COVALENT -> FLAT_COVALENT;
            case BOND_MODIFIED -> FLAT_MODIFIED;
            case BOND_END -> FLAT_BOND_END;
            case BIND -> FLAT_BIND;
            case COVALENT -> BINDS_COVALENTLY;
            case MODIFY -> MODIFIES;
            case CLEAVE -> CLEAVES;
            default -> null;
        };
    }

    Span.Kind kind() {
        return kind;
    }

    String in(Notation notation) {
        return switch (notation) {
            case ASCII -> ascii;
            case UNICODE -> unicode;
            case LATEX -> latex;
        };
    }
}
