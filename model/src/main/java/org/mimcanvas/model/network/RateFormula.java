package org.mimcanvas.model.network;

import static org.mimcanvas.model.expression.Expression.Constant.ONE;
import static org.mimcanvas.model.expression.Expression.Constant.ZERO;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.Operator;
import org.mimcanvas.model.rules.Condition;
import org.mimcanvas.model.rules.Law;
import org.mimcanvas.model.rules.RateTerm;
import org.mimcanvas.model.rules.ReactantAmount;
import org.mimcanvas.model.rules.TallyAmount;

/**
 * A law as one expression in the model's units, for differential equations, for other tools and for the reader. A switch
 * is in force to the degree min(1, x), with x in molecules, which at whole numbers is the stochastic law.
 *
 * @param molecules how many an amount of 1 is
 * @param discrete whether a molecule is kept from pairing with itself, as in a stochastic run: x(x − 1) in place of x²
 */
public record RateFormula(Expression molecules, boolean discrete) {
    /** As in differential equations. */
    public static RateFormula continuous(ReactionSystem system) {
        return new RateFormula(Expression.of(system.kinetics().moleculesPerUnit()), false);
    }

    /** The whole rate: the {@link #coefficient} times the {@link #selections}. */
    public Expression of(ReactionSystem system, NetworkReaction reaction) {
        return coefficient(system, reaction).times(selections(reaction));
    }

    /** All but the reactants' amounts and the 1/n! of like reactants. Its variables are those of a {@link RateTerm}. */
    public Expression coefficient(ReactionSystem system, NetworkReaction reaction) {
        return coefficient(reaction.law(), tally -> system.usedUp(reaction, tally));
    }

    /** {@code usedUp} tells how many molecules of a tally the reactants take out of the rest. */
    public Expression coefficient(Law law, IntUnaryOperator usedUp) {
        List<Expression> terms = new ArrayList<>();
        for (RateTerm term : law.rate()) {
            Condition when = law.gate().and(term.when()).mapLeaves(leaf -> positive(leaf, usedUp));
            Expression catalysts = ONE;
            if (term.catalyst() != RateTerm.UNCATALYSED) {
                // The amount of the enzyme already says whether it is there.
                when = Degree.given(when, new Condition.Present(term.catalyst()), Condition.always());
                catalysts = rest(term.catalyst(), usedUp);
            }
            Expression degree = new Degree(leaf -> degree(leaf, usedUp)).of(when);
            terms.add(Expression.product(List.of(Expression.of(term.multiplicity()), term.rate(), catalysts, degree)));
        }
        return Expression.sum(terms);
    }

    /** The product of the reactants' amounts, with 1/n! for n like ones. */
    public Expression selections(NetworkReaction reaction) {
        Expression product = ONE;
        List<Integer> reactants = reaction.reactants();
        for (int i = 0; i < reactants.size(); i++) {
            int species = reactants.get(i);
            long before = reactants.stream()
                    .limit(i)
                    .filter(other -> other == species)
                    .count();
            Expression amount = new ReactantAmount(reactants.indexOf(species));
            product = product.times(discrete ? less(amount, (int) before) : amount)
                    .times(1.0 / (double) (before + 1));
        }
        return product;
    }

    /** Where the rest is the whole, absence is just the negation of presence. */
    private static Condition positive(Condition leaf, IntUnaryOperator usedUp) {
        boolean negative = leaf instanceof Condition.Absent || (leaf instanceof Condition.Graded g && !g.rising());
        return negative && usedUp.applyAsInt(leaf.leafTally()) == 0 ? new Condition.Not(leaf.opposite()) : leaf;
    }

    private Expression degree(Condition leaf, IntUnaryOperator usedUp) {
        int tally = leaf.leafTally();
        Expression whole = new TallyAmount(tally);
        if (leaf instanceof Condition.Graded graded) {
            // A solver may step a little below 0, where most powers are undefined.
            Expression x = graded.rising() ? rest(tally, usedUp) : whole;
            Expression power = (graded.hill().is(1) ? x : Operator.MAX.of(ZERO, x)).power(graded.hill());
            Expression share = power.over(graded.half().power(graded.hill()).plus(power));
            return graded.rising() ? share : Degree.complement(share);
        }
        Expression count = whole.times(molecules);
        if (leaf instanceof Condition.Absent) {
            return ONE.minus(Operator.MIN.of(ONE, count));
        }
        int used = usedUp.applyAsInt(tally);
        return Operator.MIN.of(ONE, used == 0 ? count : Operator.MAX.of(ZERO, count.minus(Expression.of(used))));
    }

    private Expression rest(int tally, IntUnaryOperator usedUp) {
        return less(new TallyAmount(tally), discrete ? usedUp.applyAsInt(tally) : 0);
    }

    private Expression less(Expression amount, int count) {
        return count == 0
                ? amount
                : Operator.MAX.of(ZERO, amount.minus(Expression.of(count).over(molecules)));
    }
}
