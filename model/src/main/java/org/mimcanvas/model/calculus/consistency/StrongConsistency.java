package org.mimcanvas.model.calculus.consistency;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.calculus.Capability;
import org.mimcanvas.model.calculus.Guard;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Position;
import org.mimcanvas.model.calculus.guard.Alternatives;
import org.mimcanvas.model.calculus.guard.DisjunctiveForm;

/**
 * Finds the bindings that only one partner offers. The results of two mirror offers have one name, so in a weakly
 * consistent term they are congruent and need no comparing.
 */
final class StrongConsistency {
    /** Up to this many offers a scan is quicker than an index, and needs no memory. */
    private static final int FEW = 24;

    private final Map<Capability, Map<Name, List<Offer>>> indexes = new HashMap<>();

    private StrongConsistency() {}

    /** For a term that has no clash. */
    static Verdict verdict(WeakConsistency positions) {
        try {
            return missing(positions).findFirst().map(Verdict::failure).orElse(positions.weak());
        } catch (LimitException e) {
            return Verdict.undecided(String.valueOf(e.getMessage()));
        }
    }

    /** Throws a {@link LimitException} where two sides have compact guards that are too entangled to compare. */
    static Stream<Witness.MissingMirror> missing(WeakConsistency positions) {
        StrongConsistency mirrors = new StrongConsistency();
        return positions.all().stream().mapMulti((owner, missing) -> {
            for (Offer offer : owner.capability().offers()) {
                if (offer instanceof Offer.Binding binding) {
                    Position partner = positions.of(binding.partner());
                    if (partner != null && !mirrors.has(partner.capability(), binding.mirror(owner.name()))) {
                        missing.accept(new Witness.MissingMirror(owner, partner, binding));
                    }
                }
            }
        });
    }

    private boolean has(Capability capability, Offer.Binding mirror) {
        List<Offer> offers = capability.offers().size() <= FEW
                ? capability.offers()
                : indexes.computeIfAbsent(capability, StrongConsistency::byPartner)
                        .getOrDefault(mirror.partner(), List.of());
        List<Guard> others = new ArrayList<>(0);
        for (Offer offer : offers) {
            if (offer instanceof Offer.Binding binding
                    && binding.partner() == mirror.partner()
                    && binding.covalent() == mirror.covalent()) {
                if (binding.guard().equals(mirror.guard())) {
                    return true;
                }
                others.add(binding.guard());
            }
        }
        try {
            return Alternatives.include(new HashSet<>(others), Set.of(mirror.guard()));
        } catch (DisjunctiveForm.TooLarge e) {
            throw new LimitException("The two sides of a bond of " + mirror.partner()
                    + " write their guards differently, with too many choices to compare. Write them alike.");
        }
    }

    private static Map<Name, List<Offer>> byPartner(Capability capability) {
        Map<Name, List<Offer>> index = new HashMap<>();
        for (Offer offer : capability.offers()) {
            if (offer instanceof Offer.Binding binding) {
                index.computeIfAbsent(binding.partner(), key -> new ArrayList<>(1))
                        .add(binding);
            }
        }
        return index;
    }
}
