package org.mimcanvas.model.calculus.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Colours text and pairs its brackets from the tokens alone, so that it works while the text is being typed. */
public final class Highlighter {
    /**
     * The colours and brackets of a text.
     *
     * @param partners the offset of each bracket's partner, by its own
     */
    public record Highlights(List<Span> spans, Map<Integer, Integer> partners) {}

    private record Open(Token token, int offset, Span.Kind namesAround) {}

    private final Lexer lexer;
    private final Deque<Open> open = new ArrayDeque<>();
    private final Map<Integer, Integer> partners = new HashMap<>();
    private Token previous = Token.END;
    private Span.Kind names = Span.Kind.SPECIES;
    private boolean afterVariable;
    private boolean inAbbreviation;

    private Highlighter(String text) {
        lexer = new Lexer(text, 0);
    }

    public static Highlights of(String text) {
        return new Highlighter(text).all();
    }

    private Highlights all() {
        List<Span> spans = new ArrayList<>();
        int covered = 0;
        while (lexer.next() != Token.END) {
            Span.Kind kind = lexer.token == Token.COMMENT ? Span.Kind.COMMENT : classify();
            if (kind != Span.Kind.PLAIN) {
                if (covered < lexer.start) {
                    spans.add(new Span(covered, lexer.start, Span.Kind.PLAIN, null, null));
                }
                spans.add(new Span(lexer.start, lexer.end, kind, null, null));
                covered = lexer.end;
            }
        }
        if (covered < lexer.end) {
            spans.add(new Span(covered, lexer.end, Span.Kind.PLAIN, null, null));
        }
        return new Highlights(spans, partners);
    }

    private Span.Kind classify() {
        Span.Kind kind = switch (lexer.token) {
            case LET, REC -> Span.Kind.KEYWORD;
            case NUMBER, TIMES -> Span.Kind.COUNT;
            case BIND, COVALENT, MODIFY, CLEAVE, CONVERT, PRODUCE -> Span.Kind.OPERATOR;
            case IDENTIFIER, STRING, UNCLOSED_STRING -> word();
            case MOLECULE_NAME, SET_NAME -> names;
            default -> Span.Kind.PLAIN;
        };
        followBrackets();
        afterVariable = lexer.token == Token.REC || (afterVariable && lexer.token != Token.DOT);
        inAbbreviation = previous == Token.LET ? lexer.token != Token.IDENTIFIER : inAbbreviation;
        previous = lexer.token;
        return kind;
    }

    private Span.Kind word() {
        Token next = new Lexer(lexer.text, lexer.end).nextButComments();
        if (names == Span.Kind.PROMOTER
                && lexer.raw().equals("any")
                && (next == Token.SET_NAME || next == Token.OPEN_BRACE)) {
            return Span.Kind.KEYWORD;
        }
        if (previous == Token.MODIFY || next == Token.TILDE) {
            return Span.Kind.MODIFIER;
        }
        boolean afterName = switch (previous) {
            case IDENTIFIER, STRING, MOLECULE_NAME, CLOSE_PAREN, CLOSE_BRACKET -> true;
            default -> false;
        };
        boolean defining = previous == Token.LET || (previous == Token.EQUALS && open.isEmpty() && !inAbbreviation);
        return next == Token.DOT || afterVariable || afterName || defining ? Span.Kind.CAPABILITY : names;
    }

    private void followBrackets() {
        switch (lexer.token) {
            case OPEN_PAREN, OPEN_BRACKET, OPEN_BRACE -> {
                boolean guard = lexer.token == Token.OPEN_PAREN
                        && (previous == Token.OPEN_BRACE || previous == Token.PLUS)
                        && !inAbbreviation;
                open.push(new Open(lexer.token, lexer.start, names));
                names = guard ? Span.Kind.PROMOTER : names;
            }
            case SEMICOLON -> names = names == Span.Kind.PROMOTER ? Span.Kind.INHIBITOR : Span.Kind.SPECIES;
            case CLOSE_PAREN -> close(Token.OPEN_PAREN);
            case CLOSE_BRACKET -> close(Token.OPEN_BRACKET);
            case CLOSE_BRACE -> close(Token.OPEN_BRACE);
            default -> {}
        }
    }

    private void close(Token opener) {
        if (!open.isEmpty() && open.element().token == opener) {
            Open closed = open.pop();
            partners.put(closed.offset, lexer.start);
            partners.put(lexer.start, closed.offset);
            names = closed.namesAround;
        }
    }
}
