package org.mimcanvas.model.rules;

import java.util.List;
import java.util.stream.IntStream;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.Operator;

/** Rates that level off, each as the factor that multiplies the reactants' amounts. */
public final class SaturatingLaws {
    private static final Expression SUBSTRATE = new ReactantAmount(0);
    private static final Expression ENZYME = new ReactantAmount(1);

    private SaturatingLaws() {}

    /** With the substrate's amount S, the rate k·S / (km + S). */
    public static Expression michaelis(Expression k, Expression km, Expression substrate) {
        return k.over(km.plus(substrate));
    }

    /** BNGL's {@code Sat}: the first reactants saturate, one for each half. With none, the rate is k whatever there is. */
    public static Expression sat(Expression k, List<Expression> halves, int reactants) {
        Expression rate = k;
        for (int i = 0; i < halves.size(); i++) {
            rate = michaelis(rate, halves.get(i), new ReactantAmount(i));
        }
        return !halves.isEmpty()
                ? rate
                : total(
                        k,
                        Expression.product(IntStream.range(0, reactants)
                                .<Expression>mapToObj(ReactantAmount::new)
                                .toList()));
    }

    /** BNGL's {@code MM}: Michaelis and Menten's law in the part of the first reactant that the second leaves free. */
    public static Expression mm(Expression kcat, Expression km) {
        Expression b = SUBSTRATE.minus(ENZYME).minus(km);
        Expression root = Operator.SQRT.of(
                b.power(Expression.of(2)).plus(SUBSTRATE.times(km).times(4)));
        // The smaller root of the binding's quadratic, in the form that needs no division by an amount.
        return kcat.times(2).over(SUBSTRATE.plus(ENZYME).plus(km).plus(root));
    }

    /** BNGL's {@code Hill}, whose substrate is the first reactant. */
    public static Expression hill(Expression vmax, Expression half, Expression n) {
        return hill(vmax, half, n, SUBSTRATE);
    }

    /** With the substrate's amount S, the rate vmax·S^n / (half^n + S^n). */
    public static Expression hill(Expression vmax, Expression half, Expression n, Expression substrate) {
        if (n.is(1)) {
            return michaelis(vmax, half, substrate);
        }
        Expression x = Operator.MAX.of(Expression.of(1e-100), substrate);
        return vmax.times(x.power(n.minus(Expression.of(1)))).over(half.power(n).plus(x.power(n)));
    }

    /** A rate that is shared among all the ways to pick the reactants, of which there are {@code ways}. */
    public static Expression total(Expression rate, Expression ways) {
        return Operator.IF.of(Operator.GREATER.of(ways, Expression.of(0)), rate.over(ways), Expression.of(0));
    }
}
