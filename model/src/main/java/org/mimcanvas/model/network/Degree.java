package org.mimcanvas.model.network;

import static org.mimcanvas.model.expression.Expression.Constant.ONE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.Expression.Operation;
import org.mimcanvas.model.expression.Operator;
import org.mimcanvas.model.rules.Condition;

/**
 * The degree to which a condition holds, from those of its leaves: the chance that it holds if each leaf holds by
 * chance. So a leaf counts once however often it occurs, and where all are 0 or 1 it is the plain truth value.
 */
final class Degree {
    /** Each split can double the formula. Past so many, further repeats of a leaf count as independent. */
    private static final int MAX_SPLITS = 256;

    private final Function<Condition, Expression> leaves;
    private int splits;

    Degree(Function<Condition, Expression> leaves) {
        this.leaves = leaves;
    }

    Expression of(Condition condition) {
        if (condition.isLeaf()) {
            return leaves.apply(condition);
        }
        if (condition instanceof Condition.Not not) {
            return complement(of(not.part()));
        }
        Condition shared = splits < MAX_SPLITS ? sharedLeaf(condition.parts()) : null;
        if (shared != null) {
            splits++;
            Expression degree = leaves.apply(shared);
            Expression with = of(given(condition, shared, Condition.always()));
            Expression without = of(given(condition, shared, Condition.never()));
            return with.equals(without)
                    ? with
                    : degree.times(with).plus(complement(degree).times(without));
        }
        List<Expression> parts = condition.parts().stream().map(this::of).toList();
        return condition instanceof Condition.All
                ? Expression.product(parts)
                : complement(Expression.product(
                        parts.stream().map(Degree::complement).toList()));
    }

    /** 1 less the degree. For a / (a + b) that is b / (a + b), which keeps its precision where it is small. A number for a is left alone, since b may then be infinite. */
    static Expression complement(Expression degree) {
        if (degree instanceof Operation share
                && share.operator() == Operator.DIVIDE
                && !(share.operand(0) instanceof Expression.Constant)
                && share.operand(1) instanceof Operation sum
                && sum.operator() == Operator.ADD) {
            List<Expression> others = new ArrayList<>(sum.operands());
            if (others.remove(share.operand(0))) {
                return Expression.sum(others).over(sum);
            }
        }
        return ONE.minus(degree);
    }

    static Condition given(Condition condition, Condition leaf, Condition value) {
        return condition.mapLeaves(each -> each.equals(leaf) ? value : each);
    }

    /** A leaf that is a part by itself comes first, since fixing it settles most. */
    private static @Nullable Condition sharedLeaf(List<Condition> parts) {
        Set<Condition> seen = new HashSet<>();
        Set<Condition> shared = new LinkedHashSet<>();
        for (Condition part : parts) {
            part.leaves().stream().filter(leaf -> !seen.add(leaf)).forEach(shared::add);
        }
        return parts.stream()
                .filter(shared::contains)
                .findFirst()
                .or(() -> shared.stream().findFirst())
                .orElse(null);
    }
}
