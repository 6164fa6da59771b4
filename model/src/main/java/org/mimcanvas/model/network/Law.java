package org.mimcanvas.model.network;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * When a reaction is allowed, and how fast it then goes. Its propensity is 0 unless the condition holds, and otherwise
 * the sum of the rate terms times {@link NetworkReaction#selections}. Many reactions share one law.
 *
 * @param ways how many choices of instances give the reaction; the rate terms already include it
 */
public record Law(double ways, Condition condition, List<RateTerm> rate) {
    public Law {
        rate = List.copyOf(rate);
    }

    /** One way, with no contingency. */
    public static Law massAction(double k) {
        return new Law(1, Condition.always(), List.of(RateTerm.of(k)));
    }

    /** Whether the reaction is always allowed and its rate is the plain sum of the terms' constants. */
    public boolean isMassAction() {
        return condition.isAlways() && rate.stream().allMatch(RateTerm::isConstant);
    }

    public Law times(double factor) {
        if (factor == 1) {
            return this;
        }
        return new Law(
                ways * factor,
                condition,
                rate.stream()
                        .map(term -> new RateTerm(term.constant() * factor, term.when(), term.catalyst()))
                        .toList());
    }

    /** The law of a reaction that can go this way or the other. */
    public Law plus(Law other) {
        boolean alike = condition.equals(other.condition);
        Map<RateTerm, Double> sums = new LinkedHashMap<>();
        for (Law law : List.of(this, other)) {
            for (RateTerm term : law.rate) {
                Condition when = alike ? term.when() : law.condition.and(term.when());
                sums.merge(new RateTerm(1, when, term.catalyst()), term.constant(), Double::sum);
            }
        }
        List<RateTerm> terms = new ArrayList<>();
        sums.forEach((term, constant) -> terms.add(new RateTerm(constant, term.when(), term.catalyst())));
        return new Law(ways + other.ways, alike ? condition : condition.or(other.condition), terms);
    }
}
