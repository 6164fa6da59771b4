package org.mimcanvas.translator.term;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.network.Condition;

/** Spells a condition over tallies out as its minimal alternatives over species. */
final class DisjunctiveForm {
    /** How many alternatives may be formed on the way to {@link Limits#OFFERS_PER_REACTION} minimal ones. */
    private static final long MAX_FORMED = 20L * Limits.OFFERS_PER_REACTION;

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
                    .map(species -> new Alternative(Set.of(species), Set.of()))
                    .toList();
        }
        if (condition instanceof Condition.Absent absent) {
            return List.of(new Alternative(Set.of(), new HashSet<>(speciesIn.apply(absent.tally()))));
        }
        if (condition instanceof Condition.Any any) {
            return minimal(
                    any.parts().stream().flatMap(part -> of(part).stream()).toList());
        }
        List<List<Alternative>> factors = new ArrayList<>();
        Alternative common = new Alternative(new HashSet<>(), new HashSet<>());
        for (Condition part : ((Condition.All) condition).parts()) {
            List<Alternative> factor = of(part);
            if (factor.size() == 1) {
                common.promoters().addAll(factor.get(0).promoters());
                common.inhibitors().addAll(factor.get(0).inhibitors());
            } else {
                factors.add(factor);
            }
        }
        // The narrowest factors go first: they cut down the wide ones.
        factors.sort(Comparator.comparingInt(List::size));
        List<Alternative> product = minimal(List.of(common));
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

    /**
     * Drops each alternative that contradicts itself or asks for more than another does. Those kept are filed under one
     * of their promoters, so that each is compared only with the few that it could include.
     */
    static List<Alternative> minimal(List<Alternative> alternatives) {
        List<Alternative> candidates = new ArrayList<>(alternatives);
        candidates.removeIf(Alternative::contradictsItself);
        if (candidates.size() < 2) {
            return candidates;
        }
        candidates.sort(Comparator.comparingInt(Alternative::size));
        List<Alternative> kept = new ArrayList<>();
        List<Alternative> unpromoted = new ArrayList<>();
        Map<Integer, List<Alternative>> filed = new HashMap<>();
        for (Alternative candidate : candidates) {
            List<Alternative> home = unpromoted;
            boolean redundant = unpromoted.stream().anyMatch(candidate::asksForAllOf);
            int shortest = Integer.MAX_VALUE;
            for (int promoter : candidate.promoters()) {
                List<Alternative> file = filed.computeIfAbsent(promoter, unused -> new ArrayList<>());
                redundant = redundant || file.stream().anyMatch(candidate::asksForAllOf);
                if (file.size() < shortest) {
                    shortest = file.size();
                    home = file;
                }
            }
            if (!redundant) {
                home.add(candidate);
                kept.add(candidate);
            }
            if (kept.size() > 2 * Limits.OFFERS_PER_REACTION) {
                throw new TooLarge();
            }
        }
        return kept;
    }
}
