package org.mimcanvas.translator.formats.bngl.syntax;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.InputException;

/** A place in a statement. Spaces matter in BNGL, so they are skipped only on request. */
final class StatementCursor {
    static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*+");

    private static final int LONGEST_QUOTE = 20;

    private final Statement statement;
    private final String text;
    private final int end;
    private int at;

    StatementCursor(Statement statement) {
        this(statement, 0, statement.text().length());
    }

    private StatementCursor(Statement statement, int start, int end) {
        this.statement = statement;
        this.text = statement.text();
        this.at = start;
        this.end = end;
    }

    /** A cursor that sees only a part of the statement, such as the inside of quotes. */
    StatementCursor part(int from, int to) {
        return new StatementCursor(statement, from, to);
    }

    Statement statement() {
        return statement;
    }

    int offset() {
        return at;
    }

    String rest() {
        return text.substring(at, end);
    }

    StatementCursor skipSpaces() {
        while (at < end && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return this;
    }

    boolean atEnd() {
        return at == end;
    }

    boolean sees(String token) {
        return at + token.length() <= end && text.startsWith(token, at);
    }

    boolean sees(Pattern token) {
        return token.matcher(text).region(at, end).lookingAt();
    }

    boolean take(String token) {
        boolean seen = sees(token);
        at += seen ? token.length() : 0;
        return seen;
    }

    @Nullable
    String take(Pattern token) {
        Matcher matcher = token.matcher(text).region(at, end);
        if (!matcher.lookingAt()) {
            return null;
        }
        at = matcher.end();
        return matcher.group();
    }

    void expect(String token) {
        if (!take(token)) {
            throw expected("\"" + token + "\"");
        }
    }

    String expect(Pattern token, String what) {
        String taken = take(token);
        if (taken == null) {
            throw expected(what);
        }
        return taken;
    }

    void expectEnd() {
        if (!skipSpaces().atEnd()) {
            throw expected("the end of the line");
        }
    }

    InputException expected(String what) {
        String found = rest().strip().split("\\s", 2)[0];
        if (found.length() > LONGEST_QUOTE) {
            found = found.substring(0, LONGEST_QUOTE) + "…";
        }
        return fault("expected " + what + ", but "
                + (found.isEmpty()
                        ? "the line ends"
                        : "found " + (sees(" ") ? "a space and " : "") + "\"" + found + "\"")
                + ".");
    }

    InputException fault(String cause) {
        return fault(at, cause);
    }

    InputException fault(int offset, String cause) {
        return statement.fault(offset, cause);
    }

    /** For what is sound BNGL, and cannot be a map. */
    InputException unsupported(int offset, String what) {
        return fault(offset, "MIMcanvas does not support " + what + ".");
    }
}
