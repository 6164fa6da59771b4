package org.mimcanvas.model.expression;

import java.util.function.Function;
import org.mimcanvas.model.base.TypedNumbers;
import org.mimcanvas.model.expression.Expression.Constant;
import org.mimcanvas.model.expression.Expression.Operation;
import org.mimcanvas.model.expression.Expression.Variable;

/** Writes an expression with the brackets that it needs, and those without which other programs would misread it. */
public final class ExpressionPrinter {
    private final StringBuilder out = new StringBuilder();
    private final Function<Variable, String> names;

    private ExpressionPrinter(Function<Variable, String> names) {
        this.names = names;
    }

    static String print(Expression expression) {
        return print(expression, Variable::toString);
    }

    /** With each variable written as the function says. */
    public static String print(Expression expression, Function<Variable, String> names) {
        ExpressionPrinter printer = new ExpressionPrinter(names);
        printer.write(expression, 0);
        return printer.out.toString();
    }

    /** Whether an expression can hold the name without quotes. */
    public static boolean isIdentifier(String name) {
        return ExpressionParser.IDENTIFIER.matcher(name).matches() && !name.equals("_pi") && !name.equals("_e");
    }

    static String quoted(String name) {
        return isIdentifier(name) ? name : "'" + name.replace("'", "''") + "'";
    }

    /** In brackets unless it binds tighter than the given precedence. */
    private void write(Expression expression, int above) {
        boolean brackets = precedence(expression) <= above;
        out.append(brackets ? "(" : "");
        if (expression instanceof Operation operation) {
            write(operation);
        } else if (expression instanceof Constant constant) {
            double value = constant.value();
            out.append(Double.isFinite(value) ? TypedNumbers.print(value) : Double.toString(value));
        } else {
            out.append(expression instanceof Variable variable ? names.apply(variable) : expression.toString());
        }
        out.append(brackets ? ")" : "");
    }

    private void write(Operation operation) {
        Operator operator = operation.operator();
        int size = operation.operands().size();
        if (operator.isFunction()) {
            out.append(operator.text());
            for (int i = 0; i < size; i++) {
                out.append(i == 0 ? "(" : ", ");
                write(operation.operand(i), 0);
            }
            out.append(size == 0 ? "" : ")");
        } else if (size == 1) {
            out.append(operator.text());
            write(operation.operand(0), Operator.POWER.precedence());
        } else {
            Expression first = operation.operand(0);
            boolean chained = first instanceof Operation inner
                    && inner.operator() == operator
                    && (operator == Operator.ADD || operator == Operator.MULTIPLY);
            write(first, operator.precedence() - (chained || operator == Operator.POWER ? 0 : 1));
            for (Expression operand : operation.operands().subList(1, size)) {
                out.append(operator == Operator.POWER ? "^" : " " + operator.text() + " ");
                boolean signed = precedence(operand) == Operator.NEGATE.precedence();
                write(operand, signed ? Operator.POWER.precedence() : operator.precedence());
            }
        }
    }

    private static int precedence(Expression expression) {
        if (expression instanceof Constant constant && Math.copySign(1, constant.value()) < 0) {
            return Operator.NEGATE.precedence();
        }
        return expression instanceof Operation operation ? operation.operator().precedence() : Operator.CALL;
    }
}
