package org.mimcanvas.model.network;

import java.util.ArrayList;
import java.util.List;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.Expression.Operation;
import org.mimcanvas.model.expression.Operator;
import org.mimcanvas.model.rules.TallyAmount;

/** Puts a product in the form that textbooks print, with its divisors last and no guard against amounts below 0. */
final class Fractions {
    private Fractions() {}

    static Expression gathered(Expression expression) {
        if (!(expression instanceof Operation operation)) {
            return expression;
        }
        if (operation.operator() == Operator.MAX
                && operation.operands().size() == 2
                && operation.operand(0).is(0)
                && operation.operand(1) instanceof TallyAmount amount) {
            return amount;
        }
        List<Expression> operands =
                operation.operands().stream().map(Fractions::gathered).toList();
        if (operation.operator() != Operator.MULTIPLY) {
            return new Operation(operation.operator(), operands);
        }
        List<Expression> above = new ArrayList<>();
        List<Expression> below = new ArrayList<>();
        for (Expression factor : operands) {
            if (factor instanceof Operation quotient && quotient.operator() == Operator.DIVIDE) {
                above.add(quotient.operand(0));
                below.add(quotient.operand(1));
            } else {
                above.add(factor);
            }
        }
        return Expression.product(above).over(Expression.product(below));
    }
}
