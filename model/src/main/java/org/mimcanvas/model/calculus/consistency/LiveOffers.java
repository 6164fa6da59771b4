package org.mimcanvas.model.calculus.consistency;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.calculus.Capability;
import org.mimcanvas.model.calculus.Guard;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Term;

/**
 * Rules out the offers whose promoters or partner need an elementary species that no run can make. It is coarser than
 * the {@link PossibleReductions}, but finite even for a polymer.
 */
final class LiveOffers {
    private final Set<Offer> live = new HashSet<>();
    private final Set<Object> reached = new HashSet<>();
    private final Deque<Offer> pending = new ArrayDeque<>();
    private final Map<Name, List<Offer>> awaiting = new HashMap<>();

    /** Those whose compact guards are not met so far. They are tried again when nothing else is left. */
    private List<Offer> postponed = new ArrayList<>();

    private LiveOffers() {}

    static Set<Offer> of(Term term) {
        LiveOffers offers = new LiveOffers();
        offers.reach(term);
        while (!offers.pending.isEmpty()) {
            offers.consider(offers.pending.remove());
            if (offers.pending.isEmpty()) {
                offers.retry();
            }
        }
        return offers.live;
    }

    private void retry() {
        int before;
        do {
            before = live.size();
            List<Offer> again = postponed;
            postponed = new ArrayList<>();
            again.forEach(this::consider);
        } while (live.size() > before && pending.isEmpty());
    }

    private boolean mayMeet(Guard.Clause clause) {
        if (clause instanceof Guard.Either either) {
            return either.options().stream()
                    .anyMatch(option -> missingIn(option.promoters()) == null
                            && option.clauses().stream().allMatch(this::mayMeet));
        }
        return !(clause instanceof Guard.AnyOf any)
                || any.set().names().stream().anyMatch(name -> missingIn(List.of(name)) == null);
    }

    private void consider(Offer offer) {
        List<Name> needed = new ArrayList<>(offer.guard().promoters());
        if (offer instanceof Offer.Binding binding) {
            needed.add(binding.partner());
        }
        Name missing = missingIn(needed);
        if (missing != null) {
            awaiting.computeIfAbsent(missing, key -> new ArrayList<>()).add(offer);
            return;
        }
        if (!offer.guard().clauses().stream().allMatch(this::mayMeet)) {
            postponed.add(offer);
            return;
        }
        live.add(offer);
        if (offer instanceof Offer.Building building) {
            reach(building.result());
        } else if (offer instanceof Offer.Conversion conversion) {
            reach(conversion.products());
        }
    }

    private @Nullable Name missingIn(List<Name> names) {
        for (Name name : names) {
            Name missing = name.kind() == Name.Kind.ELEMENTARY ? name : missingIn(name.parts());
            if (missing != null && !reached.contains(missing)) {
                return missing;
            }
        }
        return null;
    }

    private void reach(Term term) {
        term.present().forEach(item -> reach(item.molecule()));
    }

    private void reach(Molecule molecule) {
        if (reached.add(molecule)) {
            reach(molecule.capability());
            molecule.parts().forEach(this::reach);
            if (reached.add(molecule.name())) {
                pending.addAll(awaiting.getOrDefault(molecule.name(), List.of()));
            }
        }
    }

    private void reach(Capability capability) {
        if (reached.add(capability)) {
            pending.addAll(capability.offers());
        }
    }
}
