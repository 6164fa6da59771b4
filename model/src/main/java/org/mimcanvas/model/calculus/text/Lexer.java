package org.mimcanvas.model.calculus.text;

import org.mimcanvas.model.calculus.Identifiers;

/**
 * Reads both notations, and the look-alikes that word processors and PDFs put in. It never fails, so that broken text
 * can still be highlighted.
 */
final class Lexer {
    private static final String OPENING_CURLY_QUOTES = "“”„‟«»";
    private static final String DASHES = "-−–—‐‑─";
    private static final String INVISIBLE = "\ufeff\u200b\u200e\u200f\u2060\u0085";

    final String text;
    Token token = Token.END;
    int start;
    int end;

    Lexer(String text, int from) {
        this.text = text;
        end = from;
    }

    Token next() {
        start = end;
        while (start < text.length() && isSpace(text.charAt(start))) {
            start++;
        }
        end = start;
        token = start == text.length() ? Token.END : read();
        return token;
    }

    Token nextButComments() {
        Token next = next();
        while (next == Token.COMMENT) {
            next = next();
        }
        return next;
    }

    String raw() {
        return text.substring(start, end);
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || (c > 127 && (Character.isSpaceChar(c) || INVISIBLE.indexOf(c) >= 0));
    }

    private Token read() {
        int first = text.codePointAt(start);
        end += Character.charCount(first);
        if (Identifiers.isStart(first)) {
            return word();
        }
        if (first >= '0' && first <= '9') {
            while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
                end++;
            }
            return Token.NUMBER;
        }
        return switch (first) {
            case '#' -> comment();
            case '$' -> abbreviation(Token.MOLECULE_NAME);
            case '@' -> abbreviation(Token.SET_NAME);
            case '"' -> string("\"");
            case '=' -> accept("=") ? Token.COVALENT : accept(">") ? Token.MODIFY : Token.EQUALS;
            case ';' -> Token.SEMICOLON;
            case ',' -> Token.COMMA;
            case '.' -> Token.DOT;
            case ':', '∶' -> Token.COLON;
            case '|', '∣' -> Token.BAR;
            case '+' -> Token.PLUS;
            case '*', '×', '∗' -> Token.TIMES;
            case '~', '∼', '˜' -> Token.TILDE;
            case '∅', '⌀' -> Token.EMPTY_SET;
            case '(' -> Token.OPEN_PAREN;
            case ')' -> Token.CLOSE_PAREN;
            case '[' -> Token.OPEN_BRACKET;
            case ']' -> Token.CLOSE_BRACKET;
            case '{' -> Token.OPEN_BRACE;
            case '}' -> Token.CLOSE_BRACE;
            case '→', '⟶' -> Token.BIND;
            case '═' -> Token.COVALENT;
            case '⇒', '⟹' -> Token.MODIFY;
            case '↯' -> Token.CLEAVE;
            default -> {
                if (OPENING_CURLY_QUOTES.indexOf(first) >= 0) {
                    yield string(OPENING_CURLY_QUOTES + '"');
                }
                yield DASHES.indexOf(first) >= 0 ? arrow() : Token.UNKNOWN;
            }
        };
    }

    private Token arrow() {
        if (accept(">")) {
            return Token.BIND;
        }
        if (accept("/>")) {
            return Token.CLEAVE;
        }
        if (accept("*>") || accept("∗>") || accept("▶\ufe0f") || accept("▶")) {
            return Token.CONVERT;
        }
        return accept("o>") || accept("▷") ? Token.PRODUCE : Token.UNKNOWN;
    }

    private boolean accept(String rest) {
        boolean found = text.startsWith(rest, end);
        end += found ? rest.length() : 0;
        return found;
    }

    private Token abbreviation(Token kind) {
        word();
        return end - start > 1 ? kind : Token.UNKNOWN;
    }

    private Token word() {
        while (end < text.length() && continuesWord(text.codePointAt(end))) {
            end = text.offsetByCodePoints(end, 1);
        }
        if (end - start != 3) {
            return Token.IDENTIFIER;
        }
        return text.startsWith("let", start) ? Token.LET : text.startsWith("rec", start) ? Token.REC : Token.IDENTIFIER;
    }

    private static boolean continuesWord(int codePoint) {
        return Identifiers.isPart(codePoint)
                || Character.getType(codePoint) == Character.NON_SPACING_MARK
                || Character.getType(codePoint) == Character.COMBINING_SPACING_MARK;
    }

    private Token comment() {
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return Token.COMMENT;
    }

    private Token string(String closers) {
        for (int i = end; i < text.length(); i += text.charAt(i) == '\\' ? 2 : 1) {
            if (closers.indexOf(text.charAt(i)) >= 0) {
                end = i + 1;
                return Token.STRING;
            }
        }
        comment();
        return Token.UNCLOSED_STRING;
    }
}
