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
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Term;

/**
 * Copies a weakly consistent term, adding offers to some species. Those species, and the ones that they are built on,
 * get capabilities of their own; all others share as they did, so a term with infinitely many names stays finite.
 */
final class ExtendedTerm {
    private record Copy(
            Capability copy, Capability original, @Nullable Name owner) {}

    private final Map<Name, List<Offer.Binding>> added;
    private final Set<Name> unshared = new HashSet<>();
    private final Map<Object, Capability> copies = new HashMap<>();
    private final Map<Molecule, Molecule> molecules = new HashMap<>();
    private final Deque<Copy> pending = new ArrayDeque<>();

    ExtendedTerm(Map<Name, List<Offer.Binding>> added) {
        this.added = added;
        added.keySet().forEach(name -> name.addWithParts(unshared));
    }

    Term of(Term term) {
        Term extended = copy(term);
        while (!pending.isEmpty()) {
            Copy next = pending.remove();
            List<Offer> offers = new ArrayList<>(next.original.offers());
            if (next.owner != null) {
                offers.addAll(added.getOrDefault(next.owner, List.of()));
            }
            next.copy.define(
                    offers.stream().map(offer -> copy(offer, next.owner)).toList());
        }
        return extended;
    }

    /** What has a count of 0 has no position, and may be inconsistent with the rest, so it is left alone. */
    private Term copy(Term term) {
        return new Term(term.items().stream()
                .map(item -> item.count() == 0 ? item : new Term.Item(copy(item.molecule()), item.count()))
                .toList());
    }

    private Molecule copy(Molecule molecule) {
        Molecule copy = molecules.get(molecule);
        if (copy == null) {
            Capability capability = copy(molecule.capability(), molecule.name());
            copy = Molecule.named(
                    capability,
                    molecule.name(),
                    molecule.parts().stream().map(this::copy).toList());
            molecules.put(molecule, copy);
        }
        return copy;
    }

    private Offer copy(Offer offer, @Nullable Name owner) {
        if (offer instanceof Offer.Building building) {
            return building.withResult(copy(building.result(), owner == null ? null : building.resultName(owner)));
        }
        if (offer instanceof Offer.Conversion old) {
            return new Offer.Conversion(old.guard(), old.lossless(), copy(old.products()), old.line());
        }
        return offer;
    }

    private Capability copy(Capability original, @Nullable Name name) {
        Name owner = name != null && unshared.contains(name) ? name : null;
        return copies.computeIfAbsent(owner != null ? owner : original, key -> {
            Capability copy = Capability.declare(original.label());
            pending.add(new Copy(copy, original, owner));
            return copy;
        });
    }
}
