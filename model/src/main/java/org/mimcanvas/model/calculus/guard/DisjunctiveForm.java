package org.mimcanvas.model.calculus.guard;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import org.mimcanvas.model.base.Limits;

/** "And" and "or" on lists of minimal alternatives. */
public final class DisjunctiveForm {
    /** How many alternatives may be formed on the way to {@link Limits#OFFERS_PER_REACTION} minimal ones. */
    private static final long MAX_FORMED = 20L * Limits.OFFERS_PER_REACTION;

    /** A later factor may still cut a product down, so it may run a little past the limit. */
    private static final int MAX_KEPT = 2 * Limits.OFFERS_PER_REACTION;

    /** There are more alternatives than a reaction may have offers. */
    public static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private DisjunctiveForm() {}

    public static List<Alternative> any(List<List<Alternative>> parts) {
        return minimal(parts.stream().flatMap(List::stream).toList());
    }

    public static List<Alternative> all(List<List<Alternative>> parts) {
        List<List<Alternative>> factors = new ArrayList<>();
        List<Alternative> common = new ArrayList<>();
        for (List<Alternative> factor : parts) {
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

    public static List<Alternative> both(List<Alternative> some, List<Alternative> others) {
        if ((long) some.size() * others.size() > MAX_FORMED) {
            throw new TooLarge();
        }
        return minimal(
                some.stream().flatMap(one -> others.stream().map(one::and)).toList());
    }

    /** Drops each alternative that contradicts itself or asks for more than another does. Quadratic at worst. */
    public static List<Alternative> minimal(List<Alternative> alternatives) {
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
