package org.mimcanvas.model.diagram.edit;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.ComplexLabels;
import org.mimcanvas.model.diagram.Conversions;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Link;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.TopologicalOrder;

/** Walks over the diagram's graph. None recurses, since a diagram with errors may nest to any depth or have cycles. */
public final class Dependencies {
    private Dependencies() {}

    /** The lines that are attached to an element or branch off it. */
    public static List<Line> lines(Diagram diagram, String id) {
        if (!diagram.contains(id)) {
            return List.of();
        }
        return diagram.graph().outgoingEdgesOf(id).stream()
                .map(link -> diagram.get(link.user()))
                .filter(Line.class::isInstance)
                .map(Line.class::cast)
                .distinct()
                .toList();
    }

    /** The lines at an element, and whatever they and the element itself are attached to. */
    public static Set<String> neighbours(Diagram diagram, String id) {
        Set<String> found = new LinkedHashSet<>();
        diagram.graph().incomingEdgesOf(id).forEach(link -> found.add(link.used()));
        for (Link link : diagram.graph().outgoingEdgesOf(id)) {
            found.add(link.user());
            diagram.graph().incomingEdgesOf(link.user()).forEach(other -> found.add(other.used()));
        }
        found.remove(id);
        return found;
    }

    /**
     * The elements with what belongs to them: features, the members and labels of complexes, and every line or complex that is
     * attached to nothing else.
     */
    public static Set<String> withBelongings(Diagram diagram, Collection<String> ids) {
        Graph<String, Link> graph = diagram.graph();
        Map<String, List<String>> labels = ComplexLabels.ofAll(diagram);
        return closure(
                diagram,
                ids,
                (id, found) -> Stream.concat(
                        Stream.concat(
                                graph.incomingEdgesOf(id).stream()
                                        .filter(link -> link.role() == Link.Role.MEMBER)
                                        .map(Link::used),
                                labels.getOrDefault(id, List.of()).stream()),
                        graph.outgoingEdgesOf(id).stream()
                                .map(Link::user)
                                .filter(user -> graph.incomingEdgesOf(user).stream()
                                        .allMatch(link -> found.contains(link.used())))));
    }

    /** The elements, those that use them, those that use these, and so on. */
    public static Set<String> withUsers(Diagram diagram, Collection<String> ids) {
        return closure(
                diagram,
                ids,
                (id, found) -> diagram.graph().outgoingEdgesOf(id).stream().map(Link::user));
    }

    /** The elements with all that they cannot do without. A branch can do without its trunk, unless it brings a reactant. */
    static Set<String> withNeeds(Diagram diagram, Collection<String> ids) {
        return closure(
                diagram,
                ids,
                (id, found) -> diagram.graph().incomingEdgesOf(id).stream()
                        .filter(link ->
                                link.role() != Link.Role.TRUNK || Conversions.bringsReactant((Line) diagram.get(id)))
                        .map(Link::used));
    }

    /** A line's branches, their branches and so on, as far as they share the given end of it. */
    public static List<Line> branches(Diagram diagram, String trunk, End shared) {
        Set<String> ids = closure(
                diagram,
                List.of(trunk),
                (id, found) -> lines(diagram, id).stream()
                        .filter(line -> leaves(line.branch(), id, shared))
                        .map(Line::id));
        return ids.stream().skip(1).map(id -> (Line) diagram.get(id)).toList();
    }

    private static boolean leaves(@Nullable Branch branch, String trunk, End shared) {
        return branch != null && branch.trunk().equals(trunk) && branch.shared() == shared;
    }

    /** Breadth first from the seeds; {@code next} is given an element and all that have been found so far. */
    static Set<String> closure(
            Diagram diagram, Collection<String> seeds, BiFunction<String, Set<String>, Stream<String>> next) {
        Set<String> found = new LinkedHashSet<>(seeds);
        found.removeIf(id -> !diagram.contains(id));
        Deque<String> open = new ArrayDeque<>(found);
        while (!open.isEmpty()) {
            for (String id : next.apply(open.remove(), found).toList()) {
                if (found.add(id)) {
                    open.add(id);
                }
            }
        }
        return found;
    }

    /** Each element after those that it uses, with any on a cycle last. */
    static List<Element> inOrder(Diagram diagram) {
        Set<String> order = new LinkedHashSet<>(TopologicalOrder.of(diagram.graph()));
        order.addAll(diagram.graph().vertexSet());
        return order.stream().map(diagram::get).toList();
    }

    /** The species at the head of a feature's chain; any other element is its own. */
    public static String molecule(Diagram diagram, String id) {
        Set<String> seen = new HashSet<>();
        String at = id;
        while (diagram.find(at) instanceof Species species && species.owner() != null && seen.add(at)) {
            at = species.owner();
        }
        return at;
    }
}
