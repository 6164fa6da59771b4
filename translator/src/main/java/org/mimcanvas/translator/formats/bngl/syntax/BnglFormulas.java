package org.mimcanvas.translator.formats.bngl.syntax;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.TypedNumbers;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.Expression.Constant;
import org.mimcanvas.model.expression.Expression.Operation;
import org.mimcanvas.model.expression.Expression.Symbol;
import org.mimcanvas.model.expression.Expression.Variable;
import org.mimcanvas.model.expression.Operator;

/**
 * Writes a formula so that BioNetGen and its simulators, which rank the operators differently, all read it alike. It
 * uses only the functions that they share.
 */
public final class BnglFormulas {
    private final Function<Variable, String> names;

    public BnglFormulas(Function<Variable, String> names) {
        this.names = names;
    }

    public String print(Expression formula) {
        if (formula instanceof Constant number) {
            if (!Double.isFinite(number.value())) {
                throw new InputException("A rate, times its number of ways, is too large to write. Lower it.");
            }
            return TypedNumbers.print(number.value());
        }
        if (formula instanceof Variable variable) {
            return variable.equals(Symbol.TIME) ? "time()" : names.apply(variable);
        }
        return formula instanceof Operation operation ? print(operation) : formula.toString();
    }

    private String print(Operation operation) {
        Operator operator = operation.operator();
        List<Expression> operands = operation.operands();
        String first = operands.isEmpty() ? "" : operand(operands.get(0), operator, true);
        return switch (operator) {
            case PI, E -> TypedNumbers.print(operator.apply());
            case NEGATE -> "-" + first;
            case NOT -> first + " == 0";
            case SIGN -> "(" + first + " > 0) - (" + first + " < 0)";
            case FLOOR -> "rint(" + first + " - 0.5)";
            case CEIL -> "-rint(-" + first + " - 0.5)";
            default ->
                operator.isFunction()
                        ? operands.stream()
                                .map(this::print)
                                .collect(Collectors.joining(", ", operator.text() + "(", ")"))
                        : first
                                + operands.stream()
                                        .skip(1)
                                        .map(each -> " " + operator.text() + " " + operand(each, operator, false))
                                        .collect(Collectors.joining());
        };
    }

    private String operand(Expression operand, Operator outer, boolean first) {
        boolean bare = operand instanceof Operation inner
                ? isCall(inner.operator())
                        || (rank(outer) > 0 && rank(inner.operator()) + (first ? 1 : 0) > rank(outer))
                : !(operand instanceof Constant number && number.value() < 0);
        return bare ? print(operand) : "(" + print(operand) + ")";
    }

    private static boolean isCall(Operator operator) {
        return operator.isFunction() && operator != Operator.SIGN && operator != Operator.CEIL;
    }

    /** 0 for whatever is safe only with brackets around its operands, and around itself. */
    private static int rank(Operator operator) {
        return switch (operator) {
            case ADD, SUBTRACT -> 2;
            case MULTIPLY, DIVIDE -> 4;
            default -> 0;
        };
    }
}
