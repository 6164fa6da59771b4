package org.mimcanvas.model.expression;

import static org.mimcanvas.model.expression.Expression.Constant.ONE;
import static org.mimcanvas.model.expression.Expression.Constant.ZERO;

import java.util.ArrayList;
import java.util.List;
import org.mimcanvas.model.expression.Expression.Operation;
import org.mimcanvas.model.expression.Expression.Variable;

/** Symbolic differentiation. */
final class Derivative {
    private static final Expression TWO = Expression.of(2);

    private Derivative() {}

    static Expression of(Expression expression, Variable by) {
        if (!(expression instanceof Operation operation)) {
            return expression.equals(by) ? ONE : ZERO;
        }
        List<Expression> operands = operation.operands();
        List<Expression> slopes = operands.stream().map(part -> of(part, by)).toList();
        if (slopes.stream().allMatch(slope -> slope.is(0))) {
            return ZERO;
        }
        Expression a = operands.get(0);
        Expression da = slopes.get(0);
        return switch (operation.operator()) {
            case ADD, SUM -> Expression.sum(slopes);
            case AVG -> Expression.sum(slopes).times(1.0 / slopes.size());
            case SUBTRACT -> da.minus(slopes.get(1));
            case MULTIPLY -> ofProduct(operands, slopes);
            case DIVIDE -> da.minus(operation.times(slopes.get(1))).over(operands.get(1));
            case POWER -> ofPower(operation, da, slopes.get(1));
            case IF -> Operator.IF.of(a, slopes.get(1), slopes.get(2));
            case MIN, MAX -> ofExtreme(operation.operator(), operands, slopes);
            default -> outer(operation, a).times(da);
        };
    }

    private static Expression ofProduct(List<Expression> factors, List<Expression> slopes) {
        List<Expression> terms = new ArrayList<>();
        for (int i = 0; i < factors.size(); i++) {
            if (!slopes.get(i).is(0)) {
                List<Expression> changed = new ArrayList<>(factors);
                changed.set(i, slopes.get(i));
                terms.add(Expression.product(changed));
            }
        }
        return Expression.sum(terms);
    }

    /** Where the base is 0, so is the power, whatever its exponent. */
    private static Expression ofPower(Operation power, Expression ofBase, Expression ofExponent) {
        Expression base = power.operand(0);
        Expression exponent = power.operand(1);
        Expression byExponent = Operator.IF.of(base, power.times(Operator.LN.of(base)), ZERO);
        return exponent.times(base.power(exponent.minus(ONE))).times(ofBase).plus(byExponent.times(ofExponent));
    }

    /** At a tie the later operand counts, so that {@code max(0, x)} rises from 0. */
    private static Expression ofExtreme(Operator extreme, List<Expression> operands, List<Expression> slopes) {
        Operator wins = extreme == Operator.MIN ? Operator.AT_MOST : Operator.AT_LEAST;
        Expression slope = slopes.get(0);
        for (int i = 1; i < operands.size(); i++) {
            Expression before = i == 1 ? operands.get(0) : extreme.of(operands.subList(0, i));
            slope = Operator.IF.of(wins.of(operands.get(i), before), slopes.get(i), slope);
        }
        return slope;
    }

    /** Of a function of one operand, by that operand; 0 for whatever moves only in jumps. */
    private static Expression outer(Operation whole, Expression a) {
        return switch (whole.operator()) {
            case NEGATE -> Expression.of(-1);
            case ABS -> Operator.SIGN.of(a);
            case EXP -> whole;
            case LN -> ONE.over(a);
            case LOG10 -> Expression.of(1 / Math.log(10)).over(a);
            case LOG2 -> Expression.of(1 / Math.log(2)).over(a);
            case SQRT -> Expression.of(0.5).over(whole);
            case SIN -> Operator.COS.of(a);
            case COS -> Operator.SIN.of(a).times(-1);
            case TAN -> ONE.plus(whole.power(TWO));
            case ASIN -> ONE.over(Operator.SQRT.of(ONE.minus(a.power(TWO))));
            case ACOS -> Expression.of(-1).over(Operator.SQRT.of(ONE.minus(a.power(TWO))));
            case ATAN -> ONE.over(ONE.plus(a.power(TWO)));
            case SINH -> Operator.COSH.of(a);
            case COSH -> Operator.SINH.of(a);
            case TANH -> ONE.minus(whole.power(TWO));
            case ASINH -> ONE.over(Operator.SQRT.of(a.power(TWO).plus(ONE)));
            case ACOSH -> ONE.over(Operator.SQRT.of(a.power(TWO).minus(ONE)));
            case ATANH -> ONE.over(ONE.minus(a.power(TWO)));
            default -> ZERO;
        };
    }
}
