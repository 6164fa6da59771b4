package org.mimcanvas.translator.combinatorial;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.translator.core.CoreLine;

/** Converts or degrades an instance: each product in turn keeps an instance of its node if it can, or is made new. */
final class Conversion {
    private static final int MAX_CHOICES = 100_000;

    /** The instances kept so far, and the products that have found none. */
    private record Choice(BitSet kept, List<Integer> made) {}

    private Conversion() {}

    static List<Outcome> outcomes(CoreLine line, Instances instances, int reactant, Assembler assembler) {
        BitSet under = instances.atOrUnder(reactant);
        Map<Choice, Double> choices = Map.of(new Choice(new BitSet(), List.of()), 1.0);
        for (int product : line.products()) {
            List<BitSet> candidates = under.stream()
                    .filter(instance -> instances.complex().node(instance) == product)
                    .mapToObj(instances::atOrUnder)
                    .toList();
            choices = extend(choices, product, candidates);
            if (choices.size() > MAX_CHOICES) {
                throw new LimitException(
                        "The products of line \"" + line.id() + "\" have more than 100,000 ways to keep"
                                + " parts of the reactant. Split the conversion into several.");
            }
        }
        List<Outcome> outcomes = new ArrayList<>(choices.size());
        choices.forEach((choice, share) -> {
            BitSet removed = (BitSet) under.clone();
            removed.andNot(choice.kept());
            instances.closeUpward(removed);
            List<Complex> products = new ArrayList<>(assembler.without(instances.complex(), removed));
            choice.made().forEach(node -> products.add(assembler.drawn(node)));
            outcomes.add(new Outcome(share, products));
        });
        return outcomes;
    }

    /** Choices that keep the same instances are merged, so n like products cost 2^n and not n!. */
    private static Map<Choice, Double> extend(Map<Choice, Double> choices, int product, List<BitSet> candidates) {
        Map<Choice, Double> extended = new LinkedHashMap<>();
        choices.forEach((choice, share) -> {
            List<BitSet> free = candidates.stream()
                    .filter(each -> !each.intersects(choice.kept()))
                    .toList();
            if (free.isEmpty()) {
                List<Integer> made = new ArrayList<>(choice.made());
                made.add(product);
                extended.merge(new Choice(choice.kept(), made), share, Double::sum);
            }
            for (BitSet candidate : free) {
                BitSet kept = (BitSet) choice.kept().clone();
                kept.or(candidate);
                extended.merge(new Choice(kept, choice.made()), share / free.size(), Double::sum);
            }
        });
        return extended;
    }
}
