package org.mimcanvas.translator.interpretation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.GraphMapping;
import org.jgrapht.alg.isomorphism.VF2GraphIsomorphismInspector;
import org.jgrapht.graph.SimpleGraph;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.diagram.ComplexPattern.SitePattern;
import org.mimcanvas.translator.interpretation.CaseChanges.Placed;
import org.mimcanvas.translator.interpretation.CaseChanges.Spot;
import org.mimcanvas.translator.interpretation.CaseChanges.Tie;

/**
 * How many choices of matches are one change, as BioNetGen counts them: the places to which the symmetries of a case
 * move its reaction centre, times the orders of like reactants that have no centre.
 */
final class CaseSymmetry {

    private static final int MAX_SYMMETRIES = 1_000_000;

    /** A molecule, a site or a bond, with all that it must share with its image. */
    private record Vertex(Object identity, String label) {}

    private record Edge(Vertex one, Vertex other) {}

    private final CaseChanges changes;
    private final String id;
    private final Map<Spot, Vertex> vertices = new HashMap<>();

    private CaseSymmetry(CaseChanges changes, String id) {
        this.changes = changes;
        this.id = id;
    }

    static double of(CaseChanges changes, String id) {
        CaseSymmetry symmetry = new CaseSymmetry(changes, id);
        return symmetry.hasLikeParts() ? 1.0 / (symmetry.placesOfCentre() * symmetry.ordersOfContext()) : 1;
    }

    private boolean hasLikeParts() {
        Set<String> species = new HashSet<>();
        return changes.before.values().stream()
                .map(Placed::molecule)
                .anyMatch(molecule -> !species.add(molecule.species())
                        || molecule.sites().stream()
                                        .map(SitePattern::site)
                                        .distinct()
                                        .count()
                                < molecule.sites().size());
    }

    private double placesOfCentre() {
        Graph<Vertex, Edge> graph = graph(tag -> true);
        Set<List<Object>> places = new HashSet<>();
        Iterator<GraphMapping<Vertex, Edge>> symmetries =
                inspector(graph, graph).getMappings();
        for (int seen = 0; symmetries.hasNext(); seen++) {
            if (seen > MAX_SYMMETRIES) {
                throw new LimitException(
                        "The case \"" + id + "\" has more than 1,000,000 symmetries. List fewer like sites.");
            }
            places.add(imageOfCentre(symmetries.next()));
        }
        return places.size();
    }

    private List<Object> imageOfCentre(GraphMapping<Vertex, Edge> symmetry) {
        List<Object> image = new ArrayList<>();
        for (int reactant = 0; reactant < changes.reactants.size(); reactant++) {
            for (Spot spot : changes.centre(reactant)) {
                Spot moved = (Spot)
                        symmetry.getVertexCorrespondence(vertex(spot), true).identity();
                image.add(
                        changes.vanishes(reactant) ? changes.before(moved.tag()).pattern() : moved);
            }
        }
        return image;
    }

    private double ordersOfContext() {
        List<Graph<Vertex, Edge>> seen = new ArrayList<>();
        double orders = 1;
        for (int i = 0; i < changes.reactants.size(); i++) {
            int reactant = i;
            if (changes.centre(reactant).isEmpty()) {
                Graph<Vertex, Edge> own =
                        graph(tag -> changes.stays(tag) && changes.before(tag).pattern() == reactant);
                seen.add(own);
                orders *= (double) seen.stream()
                        .filter(other -> inspector(own, other).isomorphismExists())
                        .count();
            }
        }
        return orders;
    }

    private static VF2GraphIsomorphismInspector<Vertex, Edge> inspector(
            Graph<Vertex, Edge> one, Graph<Vertex, Edge> other) {
        return new VF2GraphIsomorphismInspector<>(one, other, Comparator.comparing(Vertex::label), null);
    }

    /** Both sides at once. A new molecule is like no other, so a symmetry leaves it where it is. */
    private Graph<Vertex, Edge> graph(IntPredicate tags) {
        Graph<Vertex, Edge> graph = new SimpleGraph<>(null, null, false);
        Stream.concat(changes.before.keySet().stream(), changes.created().stream())
                .filter(tags::test)
                .forEach(tag -> {
                    Vertex molecule = vertex(new Spot(tag, Spot.WHOLE));
                    graph.addVertex(molecule);
                    Placed placed = changes.before.containsKey(tag) ? changes.before(tag) : changes.after(tag);
                    for (int s = 0; s < placed.molecule().sites().size(); s++) {
                        join(graph, vertex(new Spot(tag, s)), molecule);
                    }
                });
        for (Tie tie : Stream.concat(changes.tiesBefore.stream(), changes.made.stream())
                .toList()) {
            if (tie.ends().allMatch(end -> tags.test(end.tag()))) {
                Vertex bond = new Vertex(tie, changes.tiesBefore.contains(tie) + " " + changes.tiesAfter.contains(tie));
                tie.ends().forEach(end -> join(graph, bond, vertex(end)));
            }
        }
        return graph;
    }

    private static void join(Graph<Vertex, Edge> graph, Vertex added, Vertex known) {
        graph.addVertex(added);
        graph.addEdge(added, known, new Edge(added, known));
    }

    private Vertex vertex(Spot spot) {
        return vertices.computeIfAbsent(spot, unused -> new Vertex(spot, label(spot)));
    }

    private String label(Spot spot) {
        if (!changes.before.containsKey(spot.tag())) {
            return spot.toString();
        }
        boolean stays = changes.stays(spot.tag());
        if (spot.site() == Spot.WHOLE) {
            return stays + " molecule " + changes.before(spot.tag()).molecule().species();
        }
        return label(changes.was(spot)) + (stays ? label(changes.is(spot)) : "");
    }

    private static String label(SitePattern site) {
        return List.of(
                        site.site(),
                        Objects.toString(site.state(), "?"),
                        site.occupancy(),
                        Objects.toString(site.line(), ""))
                .toString();
    }
}
