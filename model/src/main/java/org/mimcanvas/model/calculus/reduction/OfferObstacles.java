package org.mimcanvas.model.calculus.reduction;

import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.calculus.Guard;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.NameSet;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.guard.Alternatives;

/**
 * Why an offer cannot be taken up in a state. Promoters must be among the molecules that take no part, while
 * inhibitors count wherever they are. So a name that is missing may be present, but one copy short. Of a choice of
 * guards, these are the obstacles of the one that has the fewest.
 *
 * @param missingSets those of which any one name would do as a promoter
 */
public record OfferObstacles(
        List<Name> missingReactants,
        List<Name> missingPromoters,
        List<NameSet> missingSets,
        List<Name> presentInhibitors) {
    public static OfferObstacles of(Term state, Molecule owner, Offer offer) {
        return of(state.counts(), owner.name(), offer);
    }

    /** The counts are those of {@link Term#counts}, for a caller who asks about many offers in one state. */
    public static OfferObstacles of(Map<Name, Long> counts, Name owner, Offer offer) {
        List<Name> reactants = reactants(owner, offer);
        OfferObstacles obstacles = of(offer.guard(), available(counts, reactants), counts.keySet());
        reactants.stream()
                .distinct()
                .filter(each -> spare(counts, reactants, each) < 0)
                .forEach(obstacles.missingReactants::add);
        return obstacles;
    }

    private static OfferObstacles of(Guard guard, Set<Name> available, Set<Name> present) {
        OfferObstacles found =
                new OfferObstacles(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        guard.promoters().stream().filter(each -> !available.contains(each)).forEach(found.missingPromoters::add);
        guard.inhibitors().stream().filter(present::contains).forEach(found.presentInhibitors::add);
        for (Guard.Clause clause : guard.clauses()) {
            if (clause instanceof Guard.Either either) {
                either.options().stream()
                        .map(option -> of(option, available, present))
                        .min(Comparator.comparingInt(OfferObstacles::count))
                        .ifPresent(found::add);
            } else if (clause instanceof Guard.NoneOf none) {
                none.set().among(present).forEach(found.presentInhibitors::add);
            } else if (clause instanceof Guard.AnyOf any
                    && any.set().among(available).findAny().isEmpty()) {
                found.missingSets.add(any.set());
            }
        }
        return found;
    }

    private void add(OfferObstacles more) {
        missingPromoters.addAll(more.missingPromoters);
        missingSets.addAll(more.missingSets);
        presentInhibitors.addAll(more.presentInhibitors);
    }

    private int count() {
        return missingReactants.size() + missingPromoters.size() + missingSets.size() + presentInhibitors.size();
    }

    public boolean isEmpty() {
        return count() == 0;
    }

    /** Whether the contingencies let reactants that are present take up the offer. */
    public static boolean allow(Map<Name, Long> counts, Name owner, Offer offer) {
        return offer.guard().isEmpty()
                || offer.guard().isMet(available(counts, reactants(owner, offer)), counts.keySet());
    }

    /** Of the paper's offers that an allowed one stands for, one that is allowed. */
    public static Offer met(Map<Name, Long> counts, Name owner, Offer offer) {
        return offer.guard().isPlain()
                ? offer
                : offer.withGuard(
                        Alternatives.met(offer.guard(), available(counts, reactants(owner, offer)), counts.keySet()));
    }

    /** The names of the rest, as a view: a state may have thousands of names, and as many offers. */
    private static Set<Name> available(Map<Name, Long> counts, List<Name> reactants) {
        return new AbstractSet<>() {
            @Override
            public boolean contains(@Nullable Object name) {
                return name instanceof Name known && spare(counts, reactants, known) > 0;
            }

            @Override
            public Iterator<Name> iterator() {
                return counts.keySet().stream().filter(this::contains).iterator();
            }

            @Override
            public int size() {
                return counts.size()
                        - (int) reactants.stream()
                                .distinct()
                                .filter(each -> counts.containsKey(each) && !contains(each))
                                .count();
            }
        };
    }

    private static List<Name> reactants(Name owner, Offer offer) {
        Name partner = Axioms.partner(offer);
        return partner == null ? List.of(owner) : List.of(owner, partner);
    }

    private static long spare(Map<Name, Long> counts, List<Name> reactants, Name name) {
        return counts.getOrDefault(name, 0L) - Collections.frequency(reactants, name);
    }
}
