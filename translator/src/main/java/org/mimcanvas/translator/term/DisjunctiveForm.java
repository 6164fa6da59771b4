package org.mimcanvas.translator.term;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.network.Condition;

/** Spells a condition over tallies out as its minimal alternatives over species. */
final class DisjunctiveForm {
    /** How many alternatives may be formed on the way to {@link Limits#OFFERS_PER_REACTION} minimal ones. */
    private static final long MAX_FORMED = 20L * Limits.OFFERS_PER_REACTION;

    /** A later factor may still cut a product down, so it may run a little past the limit. */
    private static final int MAX_KEPT = 2 * Limits.OFFERS_PER_REACTION;

    /** The condition has more alternatives than a reaction may have offers. */
    static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final IntFunction<List<Integer>> speciesIn;
    private final Map<Condition, List<Alternative>> known = new HashMap<>();

    DisjunctiveForm(IntFunction<List<Integer>> speciesIn) {
        this.speciesIn = speciesIn;
    }

    List<Alternative> of(Condition condition) {
        List<Alternative> alternatives = known.get(condition);
        if (alternatives == null) {
            alternatives = spell(condition);
            known.put(condition, alternatives);
        }
        return alternatives;
    }

    private List<Alternative> spell(Condition condition) {
        if (condition instanceof Condition.Present present) {
            return speciesIn.apply(present.tally()).stream()
                    .map(Alternative::promotedBy)
                    .toList();
        }
        if (condition instanceof Condition.Absent absent) {
            return List.of(new Alternative(
                    SpeciesSet.EMPTY,
                    SpeciesSet.of(speciesIn.apply(absent.tally()).stream().mapToInt(Integer::intValue))));
        }
        if (condition instanceof Condition.Any any) {
            return minimal(
                    any.parts().stream().flatMap(part -> of(part).stream()).toList());
        }
        List<List<Alternative>> factors = new ArrayList<>();
        List<Alternative> common = new ArrayList<>();
        for (Condition part : ((Condition.All) condition).parts()) {
            List<Alternative> factor = of(part);
            if (factor.size() == 1) {
                common.add(factor.get(0));
            } else {
                factors.add(factor);
            }
        }
        // The narrowest factors go first: they cut down the wide ones.
        factors.sort(Comparator.comparingInt(List::size));
        List<Alternative> product = minimal(List.of(Alternative.all(common)));
        for (List<Alternative> factor : factors) {
            product = both(product, factor);
        }
        return product;
    }

    static List<Alternative> both(List<Alternative> some, List<Alternative> others) {
        if ((long) some.size() * others.size() > MAX_FORMED) {
            throw new TooLarge();
        }
        return minimal(
                some.stream().flatMap(one -> others.stream().map(one::and)).toList());
    }

    /** Drops each alternative that contradicts itself or asks for more than another does. Quadratic at worst. */
    static List<Alternative> minimal(List<Alternative> alternatives) {
        List<Alternative> candidates = new ArrayList<>(new LinkedHashSet<>(alternatives));
        candidates.removeIf(Alternative::contradictsItself);
        candidates.sort(Comparator.comparingInt(Alternative::size));
        List<Alternative> kept = new ArrayList<>();
        int smaller = 0;
        for (Alternative candidate : candidates) {
            while (smaller < kept.size() && kept.get(smaller).size() < candidate.size()) {
                smaller++;
            }
            if (!asksForMore(candidate, kept.subList(0, smaller))) {
                kept.add(candidate);
            }
            if (kept.size() > MAX_KEPT) {
                throw new TooLarge();
            }
        }
        return kept;
    }

    private static boolean asksForMore(Alternative candidate, List<Alternative> smaller) {
        for (Alternative other : smaller) {
            if (candidate.asksForAllOf(other)) {
                return true;
            }
        }
        return false;
    }
}
