package org.mimcanvas.translator.term;

import java.util.HashSet;
import java.util.Set;

/** One alternative of a disjunctive form: the species that must be in the rest, and those that must be nowhere. */
record Alternative(Set<Integer> promoters, Set<Integer> inhibitors) {
    Alternative and(Alternative other) {
        return new Alternative(union(promoters, other.promoters), union(inhibitors, other.inhibitors));
    }

    Alternative withoutPromoter(int species) {
        Set<Integer> others = new HashSet<>(promoters);
        others.remove(species);
        return new Alternative(others, inhibitors);
    }

    boolean contradictsItself() {
        return promoters.stream().anyMatch(inhibitors::contains);
    }

    boolean asksForAllOf(Alternative other) {
        return includes(promoters, other.promoters) && includes(inhibitors, other.inhibitors);
    }

    int size() {
        return promoters.size() + inhibitors.size();
    }

    /** Thousands of alternatives may share one large set of inhibitors. */
    @SuppressWarnings("ReferenceEquality")
    private static boolean includes(Set<Integer> larger, Set<Integer> smaller) {
        return larger == smaller || (larger.size() >= smaller.size() && larger.containsAll(smaller));
    }

    private static Set<Integer> union(Set<Integer> one, Set<Integer> other) {
        if (includes(one, other)) {
            return one;
        }
        if (includes(other, one)) {
            return other;
        }
        Set<Integer> both = new HashSet<>(one);
        both.addAll(other);
        return both;
    }
}
