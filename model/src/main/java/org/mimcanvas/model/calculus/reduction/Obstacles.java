package org.mimcanvas.model.calculus.reduction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.mimcanvas.model.calculus.Guard;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Term;

/**
 * Why an offer cannot be taken up in a state. Promoters must be among the molecules that take no part, while
 * inhibitors count wherever they are. So a name that is missing may be present, but one copy short.
 */
public record Obstacles(List<Name> missingReactants, List<Name> missingPromoters, List<Name> presentInhibitors) {
    public static Obstacles of(Term state, Molecule owner, Offer offer) {
        return of(state.counts(), owner.name(), offer);
    }

    /** The counts are those of {@link Term#counts}, for a caller who asks about many offers in one state. */
    public static Obstacles of(Map<Name, Long> counts, Name owner, Offer offer) {
        List<Name> reactants = reactants(owner, offer);
        List<Name> missing = new ArrayList<>();
        for (Name reactant : reactants) {
            if (spare(counts, reactants, reactant) < 0 && !missing.contains(reactant)) {
                missing.add(reactant);
            }
        }
        Guard guard = offer.guard();
        return new Obstacles(
                List.copyOf(missing),
                guard.promoters().stream()
                        .filter(promoter -> spare(counts, reactants, promoter) <= 0)
                        .toList(),
                guard.inhibitors().stream().filter(counts::containsKey).toList());
    }

    public boolean isEmpty() {
        return missingReactants.isEmpty() && missingPromoters.isEmpty() && presentInhibitors.isEmpty();
    }

    /** Whether the contingencies let reactants that are present take up the offer. */
    public static boolean allow(Map<Name, Long> counts, Name owner, Offer offer) {
        for (Name inhibitor : offer.guard().inhibitors()) {
            if (counts.containsKey(inhibitor)) {
                return false;
            }
        }
        for (Name promoter : offer.guard().promoters()) {
            if (spare(counts, reactants(owner, offer), promoter) <= 0) {
                return false;
            }
        }
        return true;
    }

    private static List<Name> reactants(Name owner, Offer offer) {
        Name partner = Axioms.partner(offer);
        return partner == null ? List.of(owner) : List.of(owner, partner);
    }

    private static long spare(Map<Name, Long> counts, List<Name> reactants, Name name) {
        return counts.getOrDefault(name, 0L) - Collections.frequency(reactants, name);
    }
}
