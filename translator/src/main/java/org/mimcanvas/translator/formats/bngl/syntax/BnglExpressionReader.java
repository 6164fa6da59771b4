package org.mimcanvas.translator.formats.bngl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.Operator;
import org.mimcanvas.model.file.Spelling;

/**
 * Reads a formula as BioNetGen does, which is not as a mathematician would: a sign binds tighter than {@code ^}, so
 * {@code -x^2} is positive; {@code ^} groups from the left; and {@code &&} and {@code ||} rank alike.
 */
final class BnglExpressionReader {
    private static final Pattern NUMBER = Pattern.compile("(\\d++\\.?+\\d*+|\\.\\d++)([d-gD-G][+-]?\\d++)?");
    private static final Pattern SIGN = Pattern.compile("[-+!~]");
    private static final List<Pattern> LEVELS = List.of(
            Pattern.compile("&&|\\|\\|"),
            Pattern.compile("[<>=!~]=|[<>]"),
            Pattern.compile("[-+]"),
            Pattern.compile("\\*(?!\\*)|/"),
            Pattern.compile("\\*\\*|\\^"));
    private static final Map<String, Operator> OPERATORS = Map.ofEntries(
            Map.entry("&&", Operator.AND),
            Map.entry("||", Operator.OR),
            Map.entry("<=", Operator.AT_MOST),
            Map.entry(">=", Operator.AT_LEAST),
            Map.entry("==", Operator.EQUAL),
            Map.entry("!=", Operator.UNEQUAL),
            Map.entry("~=", Operator.UNEQUAL),
            Map.entry("<", Operator.LESS),
            Map.entry(">", Operator.GREATER),
            Map.entry("+", Operator.ADD),
            Map.entry("-", Operator.SUBTRACT),
            Map.entry("*", Operator.MULTIPLY),
            Map.entry("/", Operator.DIVIDE),
            Map.entry("**", Operator.POWER),
            Map.entry("^", Operator.POWER));
    private static final Map<String, String> UNSUPPORTED = Map.of(
            "tfun", "tables of values (tfun)",
            "TFUN", "tables from files (TFUN)",
            "mratio", "the function mratio",
            "Arrhenius", "energy patterns and their Arrhenius law",
            "FunctionProduct", "local functions (FunctionProduct)");

    /** The names that a file defines. Observables and functions change as a run goes; parameters do not. */
    record DefinedNames(Set<String> parameters, Set<String> changing) {}

    private final StatementCursor in;
    private final DefinedNames names;
    private final boolean constant;
    private int open;

    /** Of the formula that was read last. */
    private int height;

    private BnglExpressionReader(StatementCursor in, DefinedNames names, boolean constant) {
        this.in = in;
        this.names = names;
        this.constant = constant;
    }

    static Expression overParameters(StatementCursor in, DefinedNames names) {
        return new BnglExpressionReader(in, names, true).level(0);
    }

    static Expression overAll(StatementCursor in, DefinedNames names) {
        return new BnglExpressionReader(in, names, false).level(0);
    }

    /** On a map, {@code time} is always the clock. */
    static String idOf(String name) {
        return name.equals("time") ? "time_" : name;
    }

    private Expression level(int rank) {
        if (rank == LEVELS.size()) {
            return signed();
        }
        Expression left = level(rank + 1);
        String sign = in.skipSpaces().take(LEVELS.get(rank));
        while (sign != null) {
            String first = sign;
            List<Expression> operands = new ArrayList<>(List.of(left));
            int tallest = height;
            do {
                operands.add(level(rank + 1));
                tallest = Math.max(tallest, height);
                sign = in.skipSpaces().take(LEVELS.get(rank));
            } while (first.equals(sign) && (first.equals("+") || first.equals("*")));
            left = operation(OPERATORS.getOrDefault(first, Operator.ADD), operands, tallest);
        }
        return left;
    }

    private Expression signed() {
        requireShallow(++open);
        String sign = in.skipSpaces().take(SIGN);
        Expression operand = sign == null ? primary() : signed();
        open--;
        if (sign == null || sign.equals("+")) {
            return operand;
        }
        return sign.equals("-") && operand instanceof Expression.Constant number
                ? Expression.of(0 - number.value())
                : operation(sign.equals("-") ? Operator.NEGATE : Operator.NOT, List.of(operand), height);
    }

    private Expression primary() {
        int start = in.offset();
        height = 0;
        if (in.take("(")) {
            Expression inner = level(0);
            in.expect(")");
            return inner;
        }
        String number = in.take(NUMBER);
        if (number != null) {
            double value = Double.parseDouble(number.replaceFirst("[d-gD-G]", "e"));
            if (Double.isInfinite(value)) {
                throw in.fault(start, "the number is too large.");
            }
            return Expression.of(value);
        }
        return named(in.expect(StatementCursor.NAME, "a number or a name"), start);
    }

    private Expression named(String name, int start) {
        boolean defined = names.parameters().contains(name) || names.changing().contains(name);
        boolean called = in.skipSpaces().take("(");
        if (called && !defined && UNSUPPORTED.containsKey(name)) {
            throw in.unsupported(start, UNSUPPORTED.get(name));
        }
        Operator function = Operator.named(name);
        if (function != null && (!defined || (called && !in.skipSpaces().sees(")")))) {
            return call(function, called, start);
        }
        if (!defined && !name.equals("time")) {
            throw in.fault(start, unknown(name, called));
        }
        if (called && !in.skipSpaces().take(")")) {
            throw names.parameters().contains(name)
                    ? in.fault(start, name + " is a parameter, not a function. To multiply, write *.")
                    : in.unsupported(start, "local functions");
        }
        if (constant && !names.parameters().contains(name)) {
            throw in.fault(start, name + " changes during a run, and only parameters can be used here.");
        }
        return name.equals("time") && (called || !defined) ? Expression.Symbol.TIME : Expression.symbol(idOf(name));
    }

    private String unknown(String name, boolean called) {
        if (name.endsWith("__FREE") || name.endsWith("__FREE__")) {
            return name + " has no value: it is a blank for a fitting program to fill. Write a number in its place.";
        }
        List<String> known = new ArrayList<>(names.parameters());
        known.addAll(names.changing());
        return "there is no " + (called ? "function " : constant ? "parameter " : "parameter or observable ") + name
                + "." + Spelling.suggest(name, known);
    }

    private Expression call(Operator function, boolean called, int start) {
        List<Expression> operands = new ArrayList<>();
        int tallest = 0;
        if (called && !in.skipSpaces().take(")")) {
            do {
                operands.add(level(0));
                tallest = Math.max(tallest, height);
            } while (in.take(","));
            in.expect(")");
        }
        int wanted = switch (function) {
            case PI, E -> 0;
            case IF -> 3;
            case MIN, MAX, SUM, AVG -> Math.max(1, operands.size());
            default -> 1;
        };
        if (operands.size() != wanted) {
            throw in.fault(
                    start,
                    function.text() + " takes " + wanted + (wanted == 1 ? " value" : " values") + ", and has "
                            + operands.size() + ".");
        }
        return operation(function, operands, tallest);
    }

    private Expression operation(Operator operator, List<Expression> operands, int tallest) {
        height = tallest + 1;
        requireShallow(height);
        return new Expression.Operation(operator, operands);
    }

    /** Half the limit, since a saved formula may need brackets that this one does without. */
    private void requireShallow(int depth) {
        if (depth > Limits.NESTING / 2) {
            throw in.fault("the formula nests more than " + Limits.NESTING / 2 + " levels deep.");
        }
    }
}
