package org.mimcanvas.model.calculus.consistency;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Position;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.text.Notation;
import org.mimcanvas.model.calculus.text.Printer;

/**
 * A weakly consistent term completed to a strongly consistent one, as the paper gets P3 from P2.
 *
 * @param added the mirror offers that each species gained
 */
public record Repair(Term term, Map<Name, List<Offer.Binding>> added) {
    /** Throws an InputException where no finite number of mirror offers will do. */
    public static Repair of(Term term, Progress progress) {
        WeakConsistency summary = new WeakConsistency(term, progress);
        requireWeak(summary.weak());
        Growth growth = new Growth(
                term, offer -> offer instanceof Offer.Binding binding && summary.of(binding.partner()) != null);
        growth.endless(summary).ifPresent(endless -> {
            throw endless(endless);
        });
        WeakConsistency positions = new WeakConsistency(term, growth::leadsToOffer, offer -> true, progress);
        requireWeak(positions.weak());
        Map<Name, List<Offer.Binding>> added = new LinkedHashMap<>();
        StrongConsistency.missing(positions)
                .map(missing -> Map.entry(
                        missing.second().name(),
                        missing.offer().mirror(missing.first().name())))
                .distinct()
                .forEach(each -> added.computeIfAbsent(each.getKey(), key -> new ArrayList<>())
                        .add(each.getValue()));
        return new Repair(added.isEmpty() ? term : new ExtendedTerm(added).of(term), added);
    }

    private int offerCount() {
        return added.values().stream().mapToInt(List::size).sum();
    }

    /** Such as "Added 1 mirror offer, to B." */
    public String summary() {
        if (added.isEmpty()) {
            return "The term is strongly consistent already.";
        }
        String to = added.size() > 5
                ? added.size() + " species"
                : String.join(", ", added.keySet().stream().map(Name::toString).toList());
        return "Added " + offerCount() + (offerCount() == 1 ? " mirror offer" : " mirror offers") + ", to " + to + ".";
    }

    private static void requireWeak(Verdict weak) {
        Witness witness = weak.witness();
        if (witness != null) {
            throw new InputException("Only a weakly consistent term can be repaired, and in this one "
                    + witness.first().name() + " has two different capabilities. Give it the same one everywhere.");
        }
        if (weak.isUndecided()) {
            throw new LimitException("The term is too large to repair. " + weak.limit());
        }
    }

    private static InputException endless(Growth.Endless endless) {
        Position owner = endless.owner();
        Name partner = ((Offer.Binding) endless.offer()).partner();
        return new InputException("A repair would take infinitely many mirror offers: through recursion, "
                + owner.name() + " and ever larger species offer "
                + new Printer(Notation.ASCII).offer(owner.name(), endless.offer()) + ", and " + partner
                + " would need an offer for each of them.");
    }
}
