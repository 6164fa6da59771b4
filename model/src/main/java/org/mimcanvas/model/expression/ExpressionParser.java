package org.mimcanvas.model.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.expression.Expression.Constant;
import org.mimcanvas.model.expression.Expression.Operation;
import org.mimcanvas.model.expression.Expression.Symbol;

/**
 * Reads an expression by precedence climbing. {@code ^} binds tighter than a sign and groups from the right. A name
 * that is no identifier stands in quotes, and {@code f()} is the name {@code f}.
 */
final class ExpressionParser {
    static final Pattern IDENTIFIER = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*+");

    private static final Pattern NUMBER = Pattern.compile("(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
    private static final Map<String, Operator> OTHER_SPELLINGS =
            Map.of("**", Operator.POWER, "~=", Operator.UNEQUAL, "×", Operator.MULTIPLY, "−", Operator.SUBTRACT);

    private record Sign(Operator operator, int length) {}

    private final String text;
    private int at;

    /** Of the expression that was read last. */
    private int height;

    private int open;

    ExpressionParser(String text) {
        this.text = text;
    }

    Expression parse() {
        Expression whole = operands(0);
        if (at < text.length()) {
            throw mistake(
                    switch (text.charAt(at)) {
                        case ')' -> "this bracket closes nothing.";
                        case '=' -> "a comparison is written ==.";
                        case ',' -> "a comma stands outside a function. In an expression, decimals take a point.";
                        default -> "an operator such as * is missing before " + next() + ".";
                    });
        }
        return whole;
    }

    /** Operands, joined by operators that bind tighter than the given precedence. */
    private Expression operands(int above) {
        requireShallow(++open);
        Expression left = signed();
        for (Sign sign = sign(); sign != null && sign.operator().precedence() > above; sign = sign()) {
            Operator operator = sign.operator();
            boolean chains = operator == Operator.ADD || operator == Operator.MULTIPLY;
            List<Expression> operands = new ArrayList<>(List.of(left));
            int tallest = height;
            do {
                at += sign.length();
                operands.add(operands(operator.precedence() - (operator == Operator.POWER ? 2 : 0)));
                tallest = Math.max(tallest, height);
                sign = sign();
            } while (chains && sign != null && sign.operator() == operator);
            left = operation(operator, operands, tallest);
        }
        open--;
        return left;
    }

    private @Nullable Sign sign() {
        skipSpace();
        for (Map.Entry<String, Operator> other : OTHER_SPELLINGS.entrySet()) {
            if (text.startsWith(other.getKey(), at)) {
                return new Sign(other.getValue(), other.getKey().length());
            }
        }
        for (Operator operator : Operator.values()) {
            if (operator.arity() == 2 && text.startsWith(operator.text(), at)) {
                return new Sign(operator, operator.text().length());
            }
        }
        return null;
    }

    private Expression signed() {
        if (take('+')) {
            return operands(Operator.NEGATE.precedence());
        }
        Operator sign = take('-') || take('−') ? Operator.NEGATE : take('!') ? Operator.NOT : null;
        if (sign == null) {
            return primary();
        }
        Expression operand = operands(sign.precedence());
        return sign == Operator.NEGATE && operand instanceof Constant number
                ? new Constant(-number.value())
                : operation(sign, List.of(operand), height);
    }

    private Expression primary() {
        skipSpace();
        int start = at;
        height = 0;
        if (take('(')) {
            Expression inner = operands(0);
            close(start);
            return inner;
        }
        if (take('\'') || take('"')) {
            return quoted(start);
        }
        String number = match(NUMBER);
        if (number != null) {
            double value = Double.parseDouble(number);
            if (Double.isInfinite(value)) {
                throw new ExpressionException(start, "the number is too large.");
            }
            return new Constant(value);
        }
        String name = match(IDENTIFIER);
        if (name == null) {
            throw mistake("a number or a name is missing" + (at == text.length() ? "." : " before " + next() + "."));
        }
        return named(name, start);
    }

    private Expression named(String name, int start) {
        Operator function = Operator.named(name);
        List<Expression> operands = new ArrayList<>();
        int tallest = 0;
        skipSpace();
        int bracket = at;
        boolean called = take('(');
        if (called && !take(')')) {
            do {
                operands.add(operands(0));
                tallest = Math.max(tallest, height);
            } while (take(','));
            close(bracket);
        }
        if (operands.isEmpty() && (function == null || (function.arity() != 0 && !called))) {
            return new Symbol(name);
        }
        if (function == null) {
            throw new ExpressionException(
                    start,
                    name.equals("log")
                            ? "log could mean two things. Write ln or log10."
                            : "there is no function called " + name + ". To multiply, write *.");
        }
        int arity = function.arity();
        if (arity == Operator.ANY ? operands.isEmpty() : operands.size() != arity) {
            String wanted = arity == Operator.ANY ? "1 value or more" : arity == 1 ? "1 value" : arity + " values";
            throw new ExpressionException(start, name + " takes " + wanted + ", and has " + operands.size() + ".");
        }
        return operation(function, operands, tallest);
    }

    /** Within the name, the quote is doubled. */
    private Symbol quoted(int start) {
        char quote = text.charAt(start);
        StringBuilder name = new StringBuilder();
        while (true) {
            int end = text.indexOf(quote, at);
            if (end < 0) {
                throw new ExpressionException(start, "this quote is never closed.");
            }
            name.append(text, at, end);
            at = end + 1;
            if (at == text.length() || text.charAt(at) != quote) {
                return new Symbol(name.toString());
            }
            name.append(quote);
            at++;
        }
    }

    private void close(int opening) {
        if (!take(')')) {
            throw at == text.length()
                    ? new ExpressionException(opening, "this bracket is never closed.")
                    : mistake("an operator or a closing bracket is missing before " + next() + ".");
        }
    }

    private Expression operation(Operator operator, List<Expression> operands, int tallest) {
        height = tallest + 1;
        requireShallow(height);
        return new Operation(operator, operands);
    }

    private void requireShallow(int depth) {
        if (depth > Limits.NESTING) {
            throw mistake("the expression nests more than " + Limits.NESTING + " levels deep.");
        }
    }

    private @Nullable String match(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        at = matcher.end();
        return matcher.group();
    }

    private boolean take(char wanted) {
        skipSpace();
        boolean found = at < text.length() && text.charAt(at) == wanted;
        at += found ? 1 : 0;
        return found;
    }

    private void skipSpace() {
        while (at < text.length()
                && (Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at)))) {
            at++;
        }
    }

    private String next() {
        Matcher word = IDENTIFIER.matcher(text).region(at, Math.min(text.length(), at + 40));
        return '"' + (word.lookingAt() ? word.group() : Character.toString(text.codePointAt(at))) + '"';
    }

    private ExpressionException mistake(String reason) {
        return new ExpressionException(at, reason);
    }
}
