package org.mimcanvas.model.calculus.congruence;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.calculus.Capability;
import org.mimcanvas.model.calculus.Guard;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Term;

/**
 * The congruence classes of everything that has a position in some terms. Two capabilities are congruent when their
 * infinite unfoldings are equal, which goes beyond the paper's five laws: those cannot equate {@code rec x.f(x)} with
 * {@code rec x.f(f(x))}.
 */
public final class Congruence {
    private final IdentityHashMap<Object, Integer> vertexOf;
    private final int[] classes;
    private final GuardFamilies guards;

    private Congruence(List<Term> terms) {
        TermGraph graph = new TermGraph(terms);
        vertexOf = graph.vertexOf;
        classes = Refinement.classes(graph);
        guards = graph.guards;
    }

    public static Congruence within(Term... terms) {
        return new Congruence(List.of(terms));
    }

    public static boolean holds(Term one, Term other) {
        Congruence congruence = within(one, other);
        return congruence.classCounts(one).equals(congruence.classCounts(other)) || congruence.doubtless(false);
    }

    /** That two parts are congruent is always certain; that they are not may rest on guards that could not be compared. */
    private <T> T doubtless(T difference) {
        if (guards.isDoubtful()) {
            throw new LimitException(
                    "Some guards are written differently, with too many choices to tell whether they stand for the same offers.");
        }
        return difference;
    }

    /** Where the terms first differ; empty if they are congruent. */
    public static Optional<Difference> difference(Term one, Term other) {
        Congruence congruence = within(one, other);
        return new DifferenceSearch(congruence)
                .between(one, other)
                .map(found -> found instanceof Difference.Count ? found : congruence.doubtless(found));
    }

    /** Where two capabilities of a species, which are not congruent, first differ. */
    public Difference difference(Name species, Capability one, Capability other) {
        return new DifferenceSearch(this).between(species, one, other).orElse(new Difference.Variants(species));
    }

    /** A number that congruent capabilities share. One that is not in the terms has none. */
    public Optional<Integer> classOf(Capability capability) {
        return Optional.ofNullable(vertexOf.get(capability)).map(v -> classes[v]);
    }

    public boolean holds(Capability one, Capability other) {
        return one == other || number(one) == number(other) || doubtless(false);
    }

    /** The offers of one that the other has no congruent offers for. */
    public List<Offer> onlyIn(Capability one, Capability other) {
        Map<Integer, Set<Guard>> made = new HashMap<>();
        other.offers()
                .forEach(offer -> made.computeIfAbsent(number(offer), key -> new HashSet<>())
                        .add(offer.guard()));
        Set<List<?>> seen = new HashSet<>();
        return one.offers().stream()
                .filter(offer -> seen.add(List.of(number(offer), offer.guard())))
                .filter(offer -> !guards.include(made.getOrDefault(number(offer), Set.of()), Set.of(offer.guard())))
                .toList();
    }

    Map<Integer, Long> classCounts(Term term) {
        Map<Integer, Long> counts = new LinkedHashMap<>();
        term.present().forEach(item -> counts.merge(classOf(item.molecule()), item.count(), Long::sum));
        return counts;
    }

    int classOf(Molecule molecule) {
        return number(molecule);
    }

    private int number(Object part) {
        return classes[Objects.requireNonNull(vertexOf.get(part), "Not a part of these terms")];
    }
}
