package org.mimcanvas.model.expression;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToIntFunction;
import org.mimcanvas.model.expression.Expression.Compiled;
import org.mimcanvas.model.expression.Expression.Constant;
import org.mimcanvas.model.expression.Expression.Operation;
import org.mimcanvas.model.expression.Expression.Variable;

/** Turns an expression into closures over an array, with shortcuts for the shapes that rate laws have. */
final class ExpressionCompiler {
    private ExpressionCompiler() {}

    static Compiled compile(Expression expression, ToIntFunction<Variable> indices) {
        if (expression instanceof Variable variable) {
            int index = indices.applyAsInt(variable);
            return values -> values[index];
        }
        if (!(expression instanceof Operation operation) || operation.operands().isEmpty()) {
            double value = expression.evaluate(variable -> Double.NaN);
            return values -> value;
        }
        Operator operator = operation.operator();
        List<Expression> operands = operation.operands();
        DoubleUnaryOperator unary = operator.unary();
        if (unary != null) {
            Compiled operand = compile(operands.get(0), indices);
            return values -> unary.applyAsDouble(operand.at(values));
        }
        if (operator == Operator.IF) {
            Compiled test = compile(operands.get(0), indices);
            Compiled yes = compile(operands.get(1), indices);
            Compiled no = compile(operands.get(2), indices);
            return values -> test.at(values) != 0 ? yes.at(values) : no.at(values);
        }
        if (operands.size() == 2 && operator != Operator.AVG) {
            return pair(operator, operands.get(0), operands.get(1), indices);
        }
        Compiled[] parts = operands.stream().map(part -> compile(part, indices)).toArray(Compiled[]::new);
        DoubleBinaryOperator binary = operator.binary();
        int divisor = operator == Operator.AVG ? parts.length : 1;
        return values -> {
            double result = parts[0].at(values);
            for (int i = 1; i < parts.length; i++) {
                result = binary.applyAsDouble(result, parts[i].at(values));
            }
            return result / divisor;
        };
    }

    private static Compiled pair(
            Operator operator, Expression left, Expression right, ToIntFunction<Variable> indices) {
        if (operator == Operator.MULTIPLY && left instanceof Constant constant && right instanceof Variable variable) {
            double factor = constant.value();
            int index = indices.applyAsInt(variable);
            return values -> factor * values[index];
        }
        Compiled a = compile(left, indices);
        if (operator == Operator.POWER && right.is(2)) {
            return values -> {
                double base = a.at(values);
                return base * base;
            };
        }
        Compiled b = compile(right, indices);
        DoubleBinaryOperator binary = operator.binary();
        return switch (operator) {
            case ADD -> values -> a.at(values) + b.at(values);
            case SUBTRACT -> values -> a.at(values) - b.at(values);
            case MULTIPLY -> values -> a.at(values) * b.at(values);
            case DIVIDE -> values -> a.at(values) / b.at(values);
            default -> values -> binary.applyAsDouble(a.at(values), b.at(values));
        };
    }
}
