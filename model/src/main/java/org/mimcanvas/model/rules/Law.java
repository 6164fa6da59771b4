package org.mimcanvas.model.rules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.expression.Expression;

/**
 * When a reaction is allowed, and how fast it then goes. It holds names and no values, so new values need no new law.
 * {@link StochasticRates} works it out for whole molecules, and {@link RateFormula} writes it as one expression. Many
 * reactions share one law.
 */
public final class Law {
    private final double ways;
    private final Condition gate;
    private final Condition condition;
    private final List<RateTerm> rate;
    private int hash;

    public Law(double ways, Condition gate, List<RateTerm> rate) {
        this.ways = ways;
        this.gate = gate;
        this.condition = gate.possible();
        this.rate = List.copyOf(rate);
    }

    /** One way, with no contingency. */
    public static Law massAction(Expression k) {
        return new Law(1, Condition.always(), List.of(RateTerm.of(k)));
    }

    public static Law massAction(double k) {
        return massAction(Expression.of(k));
    }

    /** How many choices of instances give the reaction. The terms' multiplicities already include it. */
    public double ways() {
        return ways;
    }

    /** The contingencies that bear on every term, graded ones included. */
    public Condition gate() {
        return gate;
    }

    /** When the reaction is a step: when its gate can be above 0. Nothing in it is graded. */
    public Condition condition() {
        return condition;
    }

    public List<RateTerm> rate() {
        return rate;
    }

    public Law times(double factor) {
        if (factor == 1) {
            return this;
        }
        return new Law(
                ways * factor,
                gate,
                rate.stream()
                        .map(term -> term.with(term.multiplicity() * factor, term.when()))
                        .toList());
    }

    /** The law of a reaction that can go this way or the other. */
    public Law plus(Law other) {
        boolean alike = gate.equals(other.gate);
        Map<RateTerm, Double> sums = new LinkedHashMap<>();
        for (Law law : List.of(this, other)) {
            for (RateTerm term : law.rate) {
                Condition when = alike ? term.when() : law.gate.and(term.when());
                sums.merge(term.with(1, when), term.multiplicity(), Double::sum);
            }
        }
        List<RateTerm> terms = new ArrayList<>();
        sums.forEach((term, multiplicity) -> terms.add(term.with(multiplicity, term.when())));
        return new Law(ways + other.ways, alike ? gate : gate.or(other.gate), terms);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Law that && ways == that.ways && gate.equals(that.gate) && rate.equals(that.rate));
    }

    @Override
    public int hashCode() {
        if (hash == 0) {
            hash = Objects.hash(ways, gate, rate);
        }
        return hash;
    }

    @Override
    public String toString() {
        return gate + " " + rate;
    }
}
