package org.mimcanvas.model.calculus.text;

import java.util.Locale;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.calculus.Identifiers;

/** The parser's view of the text: the current token, one of look-ahead, and errors that name their place. */
final class Tokens {
    private static final int LONGEST_QUOTATION = 40;

    private final Lexer lexer;
    private int previousEnd;

    Tokens(String text) {
        lexer = new Lexer(text, 0);
        lexer.nextButComments();
    }

    Token current() {
        return lexer.token;
    }

    boolean at(Token token) {
        return lexer.token == token;
    }

    Token peek() {
        return new Lexer(lexer.text, lexer.end).nextButComments();
    }

    /** Whether the round bracket that is the current token holds a guard, and not a complex. */
    boolean atGuard() {
        if (!at(Token.OPEN_PAREN)) {
            return false;
        }
        Lexer ahead = new Lexer(lexer.text, lexer.end);
        for (int depth = 1; depth > 0 && ahead.next() != Token.END; ) {
            switch (ahead.token) {
                case OPEN_PAREN -> depth++;
                case CLOSE_PAREN -> depth--;
                case SEMICOLON, OPEN_BRACE -> {
                    return true;
                }
                default -> {}
            }
        }
        return false;
    }

    /** The word is no keyword: a species may be called so. */
    boolean atAny() {
        return at(Token.IDENTIFIER) && raw().equals("any") && (peek() == Token.SET_NAME || peek() == Token.OPEN_BRACE);
    }

    void advance() {
        previousEnd = lexer.end;
        lexer.nextButComments();
    }

    boolean accept(Token token) {
        boolean found = at(token);
        if (found) {
            advance();
        }
        return found;
    }

    void expect(Token token, String purpose) {
        if (!accept(token)) {
            throw expected(token.description + " " + purpose);
        }
    }

    void requireEndOf(String definition) {
        if (!at(Token.SEMICOLON)) {
            throw expected("';' to end the definition of '" + definition + "'");
        }
    }

    /** Goes to the first follower after the start that is in no further braces, or to where what holds it ends. */
    void skip(int start, Token follower) {
        int mistake = lexer.start;
        lexer.end = start;
        int braces = 0;
        for (lexer.nextButComments(); !at(Token.END); advance()) {
            boolean ends = braces <= 0 && (at(follower) || (follower == Token.PLUS && at(Token.CLOSE_BRACE)));
            if (lexer.start >= mistake && (ends || (at(Token.LET) && follower != Token.END && peek() != Token.DOT))) {
                return;
            }
            braces += at(Token.OPEN_BRACE) ? 1 : at(Token.CLOSE_BRACE) ? -1 : 0;
        }
    }

    void close(Token token, String alternative, Range opener) {
        if (!accept(token)) {
            throw expected(alternative + token.description + " to close the '" + quotation(opener) + "' at "
                    + place(opener.start()));
        }
    }

    int start() {
        return lexer.start;
    }

    Range range() {
        return new Range(lexer.start, lexer.end);
    }

    /** From there to the end of the last token that was taken. */
    Range since(int start) {
        return new Range(start, previousEnd);
    }

    String raw() {
        return lexer.raw();
    }

    String identifier(String purpose) {
        if (!at(Token.IDENTIFIER)) {
            throw expected("an identifier " + purpose);
        }
        String identifier = Identifiers.normal(raw());
        advance();
        return identifier;
    }

    String name(String what) {
        if (at(Token.IDENTIFIER)) {
            return identifier(what);
        }
        if (at(Token.LET) || at(Token.REC)) {
            throw error(
                    range(),
                    "'" + raw() + "' is a keyword. As a name it needs quotes: \"" + raw() + "\". "
                            + "Definitions come before the process.");
        }
        if (!at(Token.STRING)) {
            throw expected(what);
        }
        StringBuilder name = new StringBuilder();
        int i = lexer.start + 1;
        while (i < lexer.end - 1) {
            char c = lexer.text.charAt(i++);
            if (c == '\\') {
                c = lexer.text.charAt(i++);
                if ("\\\"“”".indexOf(c) < 0) {
                    throw error(
                            new Range(i - 2, i),
                            "A name has only the escapes \\\" and \\\\. Write \\\\ for a backslash.");
                }
                c = c == '\\' ? c : '"';
            }
            name.append(c);
        }
        advance();
        return name.toString();
    }

    SyntaxException expected(String what) {
        if (at(Token.UNCLOSED_STRING)) {
            return error(range(), "This quote is never closed. End the name with \".");
        }
        if (at(Token.END)) {
            return error(new Range(previousEnd, previousEnd), "Expected " + what + ", but the text ends here.");
        }
        String message = "Expected " + what + ", but found '" + quotation(range()) + "'";
        if (!at(Token.UNKNOWN)) {
            return error(range(), message + ".");
        }
        int character = raw().codePointAt(0);
        String code = character > ' ' && character < 127 ? "" : String.format(Locale.ROOT, " (U+%04X)", character);
        return error(range(), message + code + ". A name with such a character needs double quotes, as in \"NF-kB\".");
    }

    SyntaxException error(Range range, String message) {
        return new SyntaxException(place(range.start()) + ": " + message, range);
    }

    SyntaxException definedTwice(String identifier, Range range, int earlier) {
        return error(
                range, "'" + identifier + "' is defined twice, first at " + place(earlier) + ". Rename or remove one.");
    }

    LimitException limit(String message) {
        return new LimitException(place(lexer.start) + ": " + message);
    }

    String quotation(Range range) {
        int end = Math.min(range.end(), range.start() + LONGEST_QUOTATION);
        return lexer.text.substring(range.start(), end).replaceAll("[\\p{Cc}\\s]+", " ")
                + (end < range.end() ? "..." : "");
    }

    String place(int offset) {
        return place(lexer.text, offset);
    }

    static String place(String text, int offset) {
        int line = 1;
        int lineStart = text.startsWith("\ufeff") ? Math.min(1, offset) : 0;
        for (int i = 0; i < offset; i++) {
            if (text.charAt(i) == '\n' || (text.charAt(i) == '\r' && !text.startsWith("\n", i + 1))) {
                line++;
                lineStart = i + 1;
            }
        }
        return "line " + line + ", column " + (text.codePointCount(lineStart, offset) + 1);
    }
}
