package org.mimcanvas.model.diagram.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;

/** Orders elements so that each comes after what it rests on (Kahn's algorithm, linear), and finds the cycles. */
final class Layering {
    private final Map<String, List<String>> restsOn;
    private final Map<String, Integer> levels = new LinkedHashMap<>();

    /** An id that is not a key rests on nothing, and has level 0. */
    Layering(Map<String, List<String>> restsOn) {
        this.restsOn = restsOn;
        Map<String, List<String>> carried = new HashMap<>();
        Map<String, Integer> waiting = new HashMap<>();
        Deque<String> ready = new ArrayDeque<>();
        restsOn.forEach((id, bases) -> {
            for (String base : bases) {
                if (restsOn.containsKey(base)) {
                    carried.computeIfAbsent(base, key -> new ArrayList<>(2)).add(id);
                    waiting.merge(id, 1, Integer::sum);
                }
            }
            if (!waiting.containsKey(id)) {
                ready.add(id);
            }
        });
        while (!ready.isEmpty()) {
            String id = ready.remove();
            int below = 0;
            for (String base : bases(id)) {
                below = Math.max(below, levels.getOrDefault(base, 0));
            }
            levels.put(id, below + 1);
            for (String above : carried.getOrDefault(id, List.of())) {
                if (waiting.merge(above, -1, Integer::sum) == 0) {
                    ready.add(above);
                }
            }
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
        Graph<String, DefaultEdge> rest = new DefaultDirectedGraph<>(DefaultEdge.class);
        restsOn.keySet().stream().filter(id -> !levels.containsKey(id)).forEach(rest::addVertex);
        for (String id : rest.vertexSet()) {
            bases(id).stream().filter(rest::containsVertex).forEach(base -> rest.addEdge(id, base));
        }
        return new KosarajuStrongConnectivityInspector<>(rest)
                .stronglyConnectedSets().stream()
                        .map(set -> set.stream().sorted().toList())
                        .filter(ids -> ids.size() > 1 || rest.containsEdge(ids.get(0), ids.get(0)))
                        .toList();
    }
}
