package org.mimcanvas.model.calculus.congruence;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.calculus.Capability;
import org.mimcanvas.model.calculus.Guard;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Term;

/** Walks two terms side by side, breadth first and only through parts that are not congruent, to where they part. */
final class DifferenceSearch {
    private record Pair(Name species, Capability first, Capability second) {}

    /** What two offers must share for the difference to lie further in. */
    private record Outline(OfferHead head, Guard guard, Map<Name, Long> products) {
        static Outline of(Offer offer) {
            return new Outline(
                    OfferHead.of(offer),
                    offer.guard(),
                    offer instanceof Offer.Conversion conversion
                            ? conversion.products().counts()
                            : Map.of());
        }
    }

    private final Congruence congruence;
    private final Deque<Pair> pending = new ArrayDeque<>();
    private final Set<List<Capability>> seen = new HashSet<>();
    private @Nullable Difference vague;

    DifferenceSearch(Congruence congruence) {
        this.congruence = congruence;
    }

    Optional<Difference> between(Term first, Term second) {
        Map<Name, Long> inFirst = first.counts();
        Map<Name, Long> inSecond = second.counts();
        Set<Name> names = new TreeSet<>(inFirst.keySet());
        names.addAll(inSecond.keySet());
        for (Name name : names) {
            long one = inFirst.getOrDefault(name, 0L);
            long other = inSecond.getOrDefault(name, 0L);
            if (one != other) {
                return Optional.of(new Difference.Count(name, one, other));
            }
        }
        pairUp(first, second);
        return search();
    }

    Optional<Difference> between(Name species, Capability first, Capability second) {
        enqueue(species, first, second);
        try {
            return search();
        } catch (LimitException beyondAnyName) {
            return Optional.empty();
        }
    }

    private Optional<Difference> search() {
        while (!pending.isEmpty()) {
            Difference found = compare(pending.remove());
            if (found != null) {
                return Optional.of(found);
            }
        }
        return Optional.ofNullable(vague);
    }

    /** The terms have the same names in the same numbers. */
    private void pairUp(Term first, Term second) {
        Map<Integer, Long> inFirst = congruence.classCounts(first);
        Map<Integer, Long> inSecond = congruence.classCounts(second);
        Map<Name, Molecule> counterparts = new HashMap<>();
        surplus(second, inSecond, inFirst).forEach(molecule -> counterparts.putIfAbsent(molecule.name(), molecule));
        for (Molecule molecule : surplus(first, inFirst, inSecond)) {
            Molecule counterpart = counterparts.get(molecule.name());
            vague = vague != null ? vague : new Difference.Variants(molecule.name());
            if (counterpart != null && !inSecond.containsKey(congruence.classOf(molecule))) {
                pairUp(molecule, counterpart);
            }
        }
    }

    private List<Molecule> surplus(Term term, Map<Integer, Long> own, Map<Integer, Long> others) {
        return term.present().stream()
                .map(Term.Item::molecule)
                .filter(molecule -> own.getOrDefault(congruence.classOf(molecule), 0L)
                        > others.getOrDefault(congruence.classOf(molecule), 0L))
                .toList();
    }

    private void pairUp(Molecule first, Molecule second) {
        enqueue(first.name(), first.capability(), second.capability());
        pairUp(Term.of(first.parts()), Term.of(second.parts()));
    }

    private void enqueue(Name species, Capability first, Capability second) {
        if (!congruence.holds(first, second) && seen.add(List.of(first, second))) {
            pending.add(new Pair(species, first, second));
        }
    }

    private @Nullable Difference compare(Pair pair) {
        Map<Outline, Offer> counterparts = new HashMap<>();
        List<Offer> unmatched = new ArrayList<>(congruence.onlyIn(pair.second, pair.first));
        unmatched.forEach(offer -> counterparts.putIfAbsent(Outline.of(offer), offer));
        Set<Outline> matched = new HashSet<>();
        for (Offer offer : congruence.onlyIn(pair.first, pair.second)) {
            Outline outline = Outline.of(offer);
            Offer counterpart = counterparts.get(outline);
            matched.add(outline);
            if (offer instanceof Offer.Building one && counterpart instanceof Offer.Building other) {
                enqueue(one.resultName(pair.species), one.result(), other.result());
            } else if (offer instanceof Offer.Conversion one && counterpart instanceof Offer.Conversion other) {
                pairUp(one.products(), other.products());
            } else {
                return new Difference.ExtraOffer(pair.species, offer, true);
            }
        }
        unmatched.removeIf(offer -> matched.contains(Outline.of(offer)));
        return unmatched.isEmpty() ? null : new Difference.ExtraOffer(pair.species, unmatched.get(0), false);
    }
}
