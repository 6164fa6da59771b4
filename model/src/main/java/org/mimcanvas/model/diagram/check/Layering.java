package org.mimcanvas.model.diagram.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.EdgeReversedGraph;
import org.mimcanvas.model.diagram.TopologicalOrder;

/** Orders elements so that each comes after what it rests on, and finds the cycles. */
final class Layering {
    private final Map<String, List<String>> restsOn;
    private final Graph<String, DefaultEdge> carrying = new DefaultDirectedGraph<>(null, DefaultEdge::new, false);
    private final Map<String, Integer> levels = new LinkedHashMap<>();

    /** An id that is not a key rests on nothing, and has level 0. */
    Layering(Map<String, List<String>> restsOn) {
        this.restsOn = restsOn;
        restsOn.forEach((id, bases) -> bases.forEach(base -> {
            if (restsOn.containsKey(base)) {
                Graphs.addEdgeWithVertices(carrying, base, id);
            }
        }));
        restsOn.keySet().stream().filter(id -> !carrying.containsVertex(id)).forEach(id -> levels.put(id, 1));
        for (String id : TopologicalOrder.of(carrying)) {
            int below = 0;
            for (String base : bases(id)) {
                below = Math.max(below, levels.getOrDefault(base, 0));
            }
            levels.put(id, below + 1);
        }
    }

    List<String> bases(String id) {
        return restsOn.getOrDefault(id, List.of());
    }

    /** Lowest first, without the elements that lie on a cycle or rest on one. */
    Map<String, Integer> levels() {
        return levels;
    }

    List<List<String>> cycles() {
        if (levels.size() == restsOn.size()) {
            return List.of();
        }
        return new KosarajuStrongConnectivityInspector<>(new EdgeReversedGraph<>(carrying))
                .stronglyConnectedSets().stream()
                        .map(set -> set.stream().sorted().toList())
                        .filter(ids -> ids.size() > 1 || carrying.containsEdge(ids.get(0), ids.get(0)))
                        .toList();
    }
}
