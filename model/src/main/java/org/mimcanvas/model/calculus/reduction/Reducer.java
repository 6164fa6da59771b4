package org.mimcanvas.model.calculus.reduction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.calculus.Capability;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Term;

/**
 * Runs one term, consistent or not. It looks only at the capabilities of the molecules that it is asked about, and
 * every molecule that it returns is the {@linkplain #species representative} of its class. One thread at a time.
 */
public final class Reducer {
    /** A capability's offers: those that need no second molecule, and the others by the name that they need. */
    private record Offers(List<Offer> alone, Map<Name, List<Offer>> byPartner) {}

    private record Outcome(
            ReductionRule rule, @Nullable String line, Set<Molecule> reactants, Set<Term.Item> products) {}

    private final Representatives table;
    private final Map<Capability, Offers> offers = new HashMap<>();
    private final Term initial;

    public Reducer(Term term) {
        table = new Representatives(term);
        initial = normal(term);
    }

    public Term initial() {
        return initial;
    }

    /** The one object that stands for all molecules congruent to this one. */
    public Molecule species(Molecule molecule) {
        return table.representative(molecule);
    }

    /** The congruent term that has each species once, and no count of 0. */
    public Term normal(Term term) {
        return Term.of(speciesCounts(term));
    }

    /** What the molecule can do alone, contingencies aside: one reduction for each offer, and its dissociation. */
    public List<Reduction> alone(Molecule molecule) {
        return alone(species(molecule), offer -> true);
    }

    /** What the owner's offers can do with the partner, contingencies aside. The partner's offers play no part. */
    public List<Reduction> between(Molecule owner, Molecule partner) {
        return between(species(owner), species(partner), offer -> true);
    }

    /** What the owner does by one offer, which need not be in its capability. A binding or cleavage needs the partner. */
    public Reduction by(Molecule owner, Offer offer, @Nullable Molecule partner) {
        return normal(
                partner == null
                        ? Axioms.alone(species(owner), offer)
                        : Axioms.together(species(owner), offer, species(partner)));
    }

    public Reduction dissociation(Molecule complex) {
        return normal(Axioms.dissociate(species(complex)));
    }

    /** The names that the molecule offers to bind or cleave. */
    public Set<Name> partners(Molecule owner) {
        return Collections.unmodifiableSet(offersOf(owner).byPartner.keySet());
    }

    /**
     * The steps of the state. Offers of one line that do the same to the same molecules, as the two sides of a binding
     * do, give one step.
     */
    public List<Reduction> enabled(Term state) {
        Map<Molecule, Long> present = speciesCounts(state);
        Map<Name, Long> counts = state.counts();
        Map<Name, List<Molecule>> byName = new LinkedHashMap<>();
        present.keySet()
                .forEach(each -> byName.computeIfAbsent(each.name(), name -> new ArrayList<>(1))
                        .add(each));
        List<Reduction> steps = new ArrayList<>();
        present.forEach((owner, count) -> {
            Predicate<Offer> allowed = offer -> OfferObstacles.allow(counts, owner.name(), offer);
            steps.addAll(alone(owner, allowed));
            Set<Name> wanted = partners(owner);
            for (Name name : wanted.size() <= byName.size() ? wanted : byName.keySet()) {
                for (Molecule partner : byName.getOrDefault(name, List.of())) {
                    if (count > 1 || !partner.equals(owner)) {
                        steps.addAll(between(owner, partner, allowed));
                    }
                }
            }
        });
        Set<Outcome> outcomes = new HashSet<>();
        steps.removeIf(step -> !outcomes.add(new Outcome(
                step.rule(),
                step.line(),
                Set.copyOf(step.reactants()),
                Set.copyOf(step.products().items()))));
        return steps;
    }

    /** The state after the step. Species keep their places, and new ones come last. */
    public Term apply(Term state, Reduction step) {
        Map<Molecule, Long> counts = speciesCounts(state);
        for (Molecule reactant : step.reactants()) {
            if (counts.merge(species(reactant), -1L, Long::sum) < 0) {
                throw new IllegalArgumentException("The state has too few molecules of " + reactant);
            }
        }
        add(step.products(), counts);
        counts.values().removeIf(count -> count == 0);
        return Term.of(counts);
    }

    private List<Reduction> alone(Molecule molecule, Predicate<Offer> allowed) {
        List<Reduction> reductions = new ArrayList<>();
        for (Offer offer : offersOf(molecule).alone) {
            if (allowed.test(offer)) {
                reductions.add(normal(Axioms.alone(molecule, offer)));
            }
        }
        if (molecule.name().kind() == Name.Kind.COMPLEX) {
            reductions.add(normal(Axioms.dissociate(molecule)));
        }
        return reductions;
    }

    private List<Reduction> between(Molecule owner, Molecule partner, Predicate<Offer> allowed) {
        List<Reduction> reductions = new ArrayList<>(1);
        for (Offer offer : offersOf(owner).byPartner.getOrDefault(partner.name(), List.of())) {
            if (allowed.test(offer)) {
                reductions.add(normal(Axioms.together(owner, offer, partner)));
            }
        }
        return reductions;
    }

    private Reduction normal(Reduction step) {
        return new Reduction(step.rule(), step.reactants(), normal(step.products()), step.offer(), step.line());
    }

    private Offers offersOf(Molecule molecule) {
        return offers.computeIfAbsent(molecule.capability(), capability -> {
            Offers sorted = new Offers(new ArrayList<>(), new LinkedHashMap<>());
            for (Offer offer : capability.offers()) {
                Name partner = Axioms.partner(offer);
                (partner == null ? sorted.alone : sorted.byPartner.computeIfAbsent(partner, name -> new ArrayList<>(1)))
                        .add(offer);
            }
            return sorted;
        });
    }

    private Map<Molecule, Long> speciesCounts(Term term) {
        Map<Molecule, Long> counts = new LinkedHashMap<>();
        add(term, counts);
        return counts;
    }

    private void add(Term term, Map<Molecule, Long> counts) {
        for (Term.Item item : term.present()) {
            if (counts.merge(species(item.molecule()), item.count(), Long::sum) < 0) {
                throw new LimitException(
                        "The count of " + item.molecule() + " has passed the limit of " + Long.MAX_VALUE + ".");
            }
        }
    }
}
