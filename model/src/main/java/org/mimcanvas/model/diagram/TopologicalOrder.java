package org.mimcanvas.model.diagram;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.alg.cycle.CycleDetector;
import org.jgrapht.graph.MaskSubgraph;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.jgrapht.traverse.NotDirectedAcyclicGraphException;
import org.jgrapht.traverse.TopologicalOrderIterator;

/** JGraphT's topological order, for a graph that may have cycles, as that of a diagram with errors may. */
public final class TopologicalOrder {

    private TopologicalOrder() {}

    /** Each vertex after those with an edge to it. Those that lie on a cycle, or after one, are left out. */
    public static <E> List<String> of(Graph<String, E> graph) {
        List<String> order = new ArrayList<>();
        try {
            new TopologicalOrderIterator<>(graph).forEachRemaining(order::add);
            return order;
        } catch (NotDirectedAcyclicGraphException cyclic) {
            Set<String> tainted = new HashSet<>();
            new BreadthFirstIterator<>(graph, new CycleDetector<>(graph).findCycles()).forEachRemaining(tainted::add);
            return of(new MaskSubgraph<>(graph, tainted::contains, edge -> false));
        }
    }
}
