package org.mimcanvas.model.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mimcanvas.model.base.Ints;
import org.mimcanvas.model.base.LimitException;

/**
 * Converts or degrades instances: each product in turn keeps an instance of its node if it can, or is made new.
 *
 * @param line for a message
 * @param reactants their variables
 * @param products their nodes
 * @param fresh for each product, the complex that it is when made new
 */
public record ConversionEffect(String line, List<Integer> reactants, List<Integer> products, List<Complex> fresh)
        implements Effect {

    private static final int MAX_CHOICES = 100_000;
    private static final Edit NOTHING = Edit.removing();

    /** What is kept so far, by its place under the reactants, and the products that have found nothing. */
    private record Choice(BitSet kept, List<Complex> made) {}

    @Override
    public List<Consequence> outcomes(SiteGraph graph, int[] bound) {
        Ints under = new Ints();
        reactants.forEach(variable -> graph.descend(bound[variable], under));
        under.sort();
        Map<Choice, Double> choices = Map.of(new Choice(new BitSet(), List.of()), 1.0);
        for (int i = 0; i < products.size(); i++) {
            int product = products.get(i);
            List<BitSet> candidates = new ArrayList<>(1);
            for (int k = 0; k < under.size(); k++) {
                if (graph.node(under.get(k)) == product) {
                    candidates.add(atOrUnder(graph, under.get(k), under));
                }
            }
            choices = extend(choices, fresh.get(i), candidates);
            if (choices.size() > MAX_CHOICES) {
                throw new LimitException("The products of line \"" + line + "\" have more than 100,000 ways to keep"
                        + " parts of the reactant. Split the conversion into several.");
            }
        }
        List<Consequence> outcomes = new ArrayList<>(choices.size());
        choices.forEach((choice, share) -> {
            Ints gone = new Ints();
            for (int i = choice.kept().nextClearBit(0);
                    i < under.size();
                    i = choice.kept().nextClearBit(i + 1)) {
                gone.add(under.get(i));
            }
            graph.closeUpward(gone);
            outcomes.add(NOTHING.with(share, bound, gone, choice.made()));
        });
        return outcomes;
    }

    private static BitSet atOrUnder(SiteGraph graph, int instance, Ints all) {
        Ints own = new Ints();
        graph.descend(instance, own);
        BitSet places = new BitSet();
        for (int i = 0; i < all.size(); i++) {
            places.set(i, own.contains(all.get(i)));
        }
        return places;
    }

    /** Choices that keep the same instances are merged, so n like products cost 2^n and not n!. */
    private static Map<Choice, Double> extend(Map<Choice, Double> choices, Complex product, List<BitSet> candidates) {
        Map<Choice, Double> extended = new LinkedHashMap<>();
        choices.forEach((choice, share) -> {
            List<BitSet> free = new ArrayList<>(candidates);
            free.removeIf(each -> each.intersects(choice.kept()));
            if (free.isEmpty()) {
                List<Complex> made = new ArrayList<>(choice.made());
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
