package org.mimcanvas.translator.formats.sbml;

import java.util.List;
import java.util.Set;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.Expression.Constant;
import org.mimcanvas.model.expression.Expression.Operation;
import org.mimcanvas.model.expression.Expression.Symbol;
import org.mimcanvas.model.expression.Operator;
import org.sbml.jsbml.ASTNode;

/** An expression over SBML ids as MathML, which keeps numbers and truth values apart. */
final class MathMl {
    private static final Set<Operator> LOGICAL = Set.of(
            Operator.OR,
            Operator.AND,
            Operator.NOT,
            Operator.EQUAL,
            Operator.UNEQUAL,
            Operator.AT_MOST,
            Operator.AT_LEAST,
            Operator.LESS,
            Operator.GREATER);

    private MathMl() {}

    static ASTNode number(Expression expression) {
        if (expression instanceof Symbol symbol) {
            ASTNode name =
                    symbol.equals(Symbol.TIME) ? new ASTNode(ASTNode.Type.NAME_TIME) : new ASTNode(ASTNode.Type.NAME);
            name.setName(symbol.name());
            return name;
        }
        if (expression instanceof Constant constant) {
            double value = finite(constant.value());
            return value == (int) value ? new ASTNode((int) value) : new ASTNode(value);
        }
        Operation operation = (Operation) expression;
        List<Expression> of = operation.operands();
        if (LOGICAL.contains(operation.operator())) {
            return node(ASTNode.Type.FUNCTION_PIECEWISE, new ASTNode(1), truth(operation), new ASTNode(0));
        }
        return switch (operation.operator()) {
            case IF -> node(ASTNode.Type.FUNCTION_PIECEWISE, number(of.get(1)), truth(of.get(0)), number(of.get(2)));
            case SUM -> number(Expression.sum(of));
            case AVG -> number(Expression.sum(of).over(Expression.of(of.size())));
            case RINT -> number(Operator.FLOOR.of(of.get(0).plus(Expression.of(0.5))));
            case SIGN ->
                number(Operator.GREATER.of(of.get(0), Constant.ZERO).minus(Operator.LESS.of(of.get(0), Constant.ZERO)));
            case LOG10 -> node(ASTNode.Type.FUNCTION_LOG, new ASTNode(10), number(of.get(0)));
            case LOG2 -> node(ASTNode.Type.FUNCTION_LOG, new ASTNode(2), number(of.get(0)));
            case SQRT -> node(ASTNode.Type.FUNCTION_ROOT, new ASTNode(2), number(of.get(0)));
            default ->
                node(type(operation.operator()), of.stream().map(MathMl::number).toArray(ASTNode[]::new));
        };
    }

    static ASTNode truth(Expression expression) {
        if (!(expression instanceof Operation operation) || !LOGICAL.contains(operation.operator())) {
            return node(ASTNode.Type.RELATIONAL_NEQ, number(expression), new ASTNode(0));
        }
        ASTNode.Type type = type(operation.operator());
        boolean ofTruths =
                type == ASTNode.Type.LOGICAL_AND || type == ASTNode.Type.LOGICAL_OR || type == ASTNode.Type.LOGICAL_NOT;
        return node(
                type,
                operation.operands().stream()
                        .map(ofTruths ? MathMl::truth : MathMl::number)
                        .toArray(ASTNode[]::new));
    }

    static double finite(double value) {
        if (!Double.isFinite(value)) {
            throw new InputException(
                    "A number in a rate or an observable is infinite or undefined, and cannot be written. Mend that formula.");
        }
        return value;
    }

    private static ASTNode node(ASTNode.Type type, ASTNode... children) {
        ASTNode node = new ASTNode(type);
        for (ASTNode child : children) {
            node.addChild(child);
        }
        return node;
    }

    private static ASTNode.Type type(Operator operator) {
        return switch (operator) {
            case OR, AND, NOT -> ASTNode.Type.valueOf("LOGICAL_" + operator);
            case EQUAL -> ASTNode.Type.RELATIONAL_EQ;
            case UNEQUAL -> ASTNode.Type.RELATIONAL_NEQ;
            case AT_MOST -> ASTNode.Type.RELATIONAL_LEQ;
            case AT_LEAST -> ASTNode.Type.RELATIONAL_GEQ;
            case LESS -> ASTNode.Type.RELATIONAL_LT;
            case GREATER -> ASTNode.Type.RELATIONAL_GT;
            case ADD -> ASTNode.Type.PLUS;
            case SUBTRACT, NEGATE -> ASTNode.Type.MINUS;
            case MULTIPLY -> ASTNode.Type.TIMES;
            case DIVIDE -> ASTNode.Type.DIVIDE;
            case CEIL -> ASTNode.Type.FUNCTION_CEILING;
            case PI, E -> ASTNode.Type.valueOf("CONSTANT_" + operator);
            case ASIN, ACOS, ATAN, ASINH, ACOSH, ATANH ->
                ASTNode.Type.valueOf("FUNCTION_ARC" + operator.name().substring(1));
            default -> ASTNode.Type.valueOf("FUNCTION_" + operator);
        };
    }
}
