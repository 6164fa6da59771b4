package org.mimcanvas.model.calculus.consistency;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jgrapht.Graph;
import org.jgrapht.alg.cycle.CycleDetector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.EdgeReversedGraph;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.mimcanvas.model.calculus.Capability;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Position;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.TermContents;

/**
 * Follows offers of some sort through the graph in which a capability leads to those of the compounds that it builds.
 * Each turn of a cycle there makes a longer name, so whatever lies on or after one has infinitely many names.
 */
public final class Growth {
    /** An offer that infinitely many species make, and one of them. */
    public record Endless(Position owner, Offer offer) {}

    private final Graph<Capability, DefaultEdge> builds = new DefaultDirectedGraph<>(DefaultEdge.class);
    private final Predicate<Offer> sort;
    private final Set<Capability> leadingToOffer;

    public Growth(Term term, Predicate<Offer> sort) {
        this.sort = sort;
        TermContents inventory = new TermContents(term);
        inventory.capabilities().forEach(builds::addVertex);
        Set<Capability> offering = new HashSet<>();
        for (Capability capability : inventory.capabilities()) {
            for (Offer offer : capability.offers()) {
                if (offer instanceof Offer.Building building) {
                    builds.addEdge(capability, building.result());
                }
                if (sort.test(offer)) {
                    offering.add(capability);
                }
            }
        }
        leadingToOffer = reach(new EdgeReversedGraph<>(builds), offering);
    }

    /** Whether it, or a compound that is built on it, makes such an offer. */
    boolean leadsToOffer(Capability capability) {
        return leadingToOffer.contains(capability);
    }

    public Optional<Endless> endless(WeakConsistency positions) {
        Set<Capability> endless = reach(builds, new CycleDetector<>(builds).findCycles());
        return positions.all().stream()
                .filter(position -> endless.contains(position.capability()))
                .flatMap(position ->
                        position.capability().offers().stream().filter(sort).map(offer -> new Endless(position, offer)))
                .findFirst();
    }

    private static Set<Capability> reach(Graph<Capability, DefaultEdge> graph, Set<Capability> starts) {
        Set<Capability> reached = new HashSet<>();
        if (!starts.isEmpty()) {
            new BreadthFirstIterator<>(graph, starts).forEachRemaining(reached::add);
        }
        return reached;
    }
}
