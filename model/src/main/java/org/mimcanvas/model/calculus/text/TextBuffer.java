package org.mimcanvas.model.calculus.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.calculus.Identifiers;
import org.mimcanvas.model.calculus.Name;

/** Text being printed, with its spans. It can be taken back to a mark, which is how a layout is tried. */
final class TextBuffer {
    record Mark(int length, int spans, int lineStart, long parts, long typeset, long lastBreak) {}

    /** LaTeX breaks a formula only at + and |. After so many characters it is offered another place. */
    private static final int UNBROKEN = 16;

    final Notation notation;

    /** What the spans that follow belong to. */
    @Nullable
    Name species;

    @Nullable
    String line;

    /** At most so many molecules, offers and capabilities will the parser count in what has been written. */
    long parts;

    /** About how many characters LaTeX will have set. */
    long typeset;

    /** Whether what follows is under a bar or over an arrow, where no line can break. */
    boolean boxed;

    private long lastBreak;
    private final StringBuilder text = new StringBuilder();
    private final @Nullable List<Span> spans;
    /** A term has few words, and each very often. */
    private final Map<String, String> spelled = new HashMap<>();

    private int lineStart;

    TextBuffer(Notation notation, boolean withSpans) {
        this.notation = notation;
        spans = withSpans ? new ArrayList<>() : null;
    }

    TextBuffer add(Symbol symbol) {
        if (notation != Notation.LATEX) {
            return add(symbol.kind(), symbol.in(notation));
        }
        typeset += symbol.in(Notation.UNICODE).length();
        add(symbol.kind(), symbol.in(notation));
        if (symbol == Symbol.PARALLEL || symbol == Symbol.LET || symbol == Symbol.PROCESS) {
            lastBreak = typeset;
        }
        return symbol.mayEndLine() ? mayBreak() : this;
    }

    private TextBuffer mayBreak() {
        if (!boxed && typeset - lastBreak > UNBROKEN) {
            lastBreak = typeset;
            add(Latex.BREAK);
        }
        return this;
    }

    TextBuffer add(String plain) {
        if (notation != Notation.LATEX) {
            return add(Span.Kind.PLAIN, plain);
        }
        lastBreak = plain.contains("+") || plain.equals(" = ") ? typeset : lastBreak;
        add(Span.Kind.PLAIN, plain);
        return plain.startsWith(",") || plain.equals("; ") || plain.equals(")") ? mayBreak() : this;
    }

    TextBuffer add(Span.Kind kind, String piece) {
        if (piece.isEmpty()) {
            return this;
        }
        int start = text.length();
        text.append(piece);
        if (piece.charAt(piece.length() - 1) == '\n') {
            lineStart = text.length();
        }
        if (spans != null) {
            spans.add(new Span(start, text.length(), kind, species, line));
        }
        return this;
    }

    TextBuffer add(Text piece) {
        int offset = text.length();
        text.append(piece.string());
        if (spans != null) {
            for (Span span : piece.spans()) {
                spans.add(
                        new Span(offset + span.start(), offset + span.end(), span.kind(), span.species(), span.line()));
            }
        }
        return this;
    }

    /** A species' name or a modifier. */
    TextBuffer word(Span.Kind kind, String word) {
        typeset += word.length();
        return add(
                kind,
                spelled.computeIfAbsent(word, notation == Notation.LATEX ? Latex::name : Identifiers::quotedIfNeeded));
    }

    TextBuffer identifier(String identifier) {
        typeset += identifier.length() * 3L / 4;
        return add(Span.Kind.CAPABILITY, notation == Notation.LATEX ? Latex.identifier(identifier) : identifier);
    }

    /** The name of a molecule or a set, with its sign. */
    TextBuffer abbreviation(Span.Kind kind, String abbreviation) {
        typeset += abbreviation.length();
        return add(kind, notation == Notation.LATEX ? Latex.inFont("textsf", abbreviation) : abbreviation);
    }

    TextBuffer newLine(int indent) {
        return add("\n").add(" ".repeat(indent));
    }

    int length() {
        return text.length();
    }

    int column() {
        return text.length() - lineStart;
    }

    Mark mark() {
        return new Mark(text.length(), spans == null ? 0 : spans.size(), lineStart, parts, typeset, lastBreak);
    }

    void backTo(Mark mark) {
        text.setLength(mark.length);
        lineStart = mark.lineStart;
        parts = mark.parts;
        typeset = mark.typeset;
        lastBreak = mark.lastBreak;
        if (spans != null) {
            spans.subList(mark.spans, spans.size()).clear();
        }
    }

    /** Hands over what there is, and starts again. */
    String drain() {
        String drained = text.toString();
        backTo(new Mark(0, 0, 0, parts, typeset, lastBreak));
        return drained;
    }

    Text toText(boolean complete) {
        List<Span> merged = new ArrayList<>();
        for (Span span : spans == null ? List.<Span>of() : spans) {
            Span last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (last != null
                    && last.kind() == span.kind()
                    && last.species() == span.species()
                    && Objects.equals(last.line(), span.line())) {
                merged.set(
                        merged.size() - 1,
                        new Span(last.start(), span.end(), span.kind(), span.species(), span.line()));
            } else {
                merged.add(span);
            }
        }
        return new Text(text.toString(), List.copyOf(merged), complete);
    }
}
