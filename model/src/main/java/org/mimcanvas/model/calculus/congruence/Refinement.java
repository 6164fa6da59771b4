package org.mimcanvas.model.calculus.congruence;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Partition refinement by signatures with Hopcroft's trick, after Jacobs and Wißmann, "Fast Coalgebraic Bisimilarity
 * Minimization" (2023). The largest part of a split block keeps its number, and only the predecessors of the other
 * parts are looked at again, so O(m log n) signatures are computed however deep the graph is.
 */
final class Refinement {
    private final TermGraph graph;
    private final int[] blockOf;

    /** The vertices block by block. A block runs from start to end, with its dirty vertices before firstClean. */
    private final int[] order;

    private final int[] place;
    private final int[] start;
    private final int[] firstClean;
    private final int[] end;
    private final int[] firstPredecessor;
    private final int[] predecessor;
    private final Deque<Integer> dirtyBlocks = new ArrayDeque<>();
    private int blocks;

    /** The number of each vertex's class in the coarsest stable partition. */
    static int[] classes(TermGraph graph) {
        Refinement refinement = new Refinement(graph);
        while (!refinement.dirtyBlocks.isEmpty()) {
            refinement.split(refinement.dirtyBlocks.remove());
        }
        return refinement.blockOf;
    }

    private Refinement(TermGraph graph) {
        int size = graph.label.length;
        this.graph = graph;
        blockOf = graph.label.clone();
        order = new int[size];
        place = new int[size];
        start = new int[size];
        firstClean = new int[size];
        end = new int[size];
        firstPredecessor = new int[size + 1];
        predecessor = new int[graph.firstEdge[size]];
        groupByLabel();
        reverseEdges();
    }

    private void groupByLabel() {
        blocks = graph.labels;
        for (int block : blockOf) {
            firstClean[block]++;
        }
        for (int block = 0, next = 0; block < blocks; block++) {
            start[block] = next;
            end[block] = next;
            next += firstClean[block];
            firstClean[block] = next;
            dirtyBlocks.add(block);
        }
        for (int v = 0; v < blockOf.length; v++) {
            put(v, end[blockOf[v]]++);
        }
    }

    private void reverseEdges() {
        for (int edge = 0; edge < predecessor.length; edge++) {
            firstPredecessor[graph.target[edge]]++;
        }
        for (int v = 0; v < blockOf.length; v++) {
            firstPredecessor[v + 1] += firstPredecessor[v];
        }
        for (int v = 0; v < blockOf.length; v++) {
            for (int edge = graph.firstEdge[v]; edge < graph.firstEdge[v + 1]; edge++) {
                predecessor[--firstPredecessor[graph.target[edge]]] = v;
            }
        }
    }

    private void split(int block) {
        if (end[block] - start[block] == 1) {
            return;
        }
        // A dirty vertex has a successor in a block that no clean one has, so the clean ones are a part of their own.
        List<Integer> bounds = sortDirtyBySignature(block);
        if (firstClean[block] < end[block]) {
            bounds.add(end[block]);
        }
        int largest = 0;
        for (int part = 1; part + 1 < bounds.size(); part++) {
            if (bounds.get(part + 1) - bounds.get(part) > bounds.get(largest + 1) - bounds.get(largest)) {
                largest = part;
            }
        }
        List<Integer> moved = new ArrayList<>();
        for (int part = 0; part + 1 < bounds.size(); part++) {
            int number = part == largest ? block : blocks++;
            start[number] = bounds.get(part);
            firstClean[number] = start[number];
            end[number] = bounds.get(part + 1);
            for (int i = start[number]; number != block && i < end[number]; i++) {
                blockOf[order[i]] = number;
                moved.add(order[i]);
            }
        }
        for (int v : moved) {
            for (int i = firstPredecessor[v]; i < firstPredecessor[v + 1]; i++) {
                markDirty(predecessor[i]);
            }
        }
    }

    /** Returns where each run of one signature starts, and where the last ends. */
    private List<Integer> sortDirtyBySignature(int block) {
        Map<Signature, List<Integer>> parts = new LinkedHashMap<>();
        for (int i = start[block]; i < firstClean[block]; i++) {
            parts.computeIfAbsent(signature(order[i]), key -> new ArrayList<>(2))
                    .add(order[i]);
        }
        int next = start[block];
        List<Integer> bounds = new ArrayList<>(List.of(next));
        for (List<Integer> part : parts.values()) {
            for (int v : part) {
                put(v, next++);
            }
            bounds.add(next);
        }
        return bounds;
    }

    private void markDirty(int v) {
        int block = blockOf[v];
        if (place[v] < firstClean[block]) {
            return;
        }
        if (firstClean[block] == start[block]) {
            dirtyBlocks.add(block);
        }
        put(order[firstClean[block]], place[v]);
        put(v, firstClean[block]++);
    }

    private void put(int v, int index) {
        order[index] = v;
        place[v] = index;
    }

    /** The blocks of the successors in order, each followed by its weight, or by the class of a capability's guards on it. */
    private Signature signature(int v) {
        int first = graph.firstEdge[v];
        long[] edges = new long[graph.firstEdge[v + 1] - first];
        Arrays.setAll(edges, i -> (long) blockOf[graph.target[first + i]] << 32 | (first + i));
        Arrays.sort(edges);
        long[] pairs = new long[2 * edges.length];
        int length = 0;
        for (int from = 0, to = 0; from < edges.length; from = to) {
            while (to < edges.length && edges[to] >> 32 == edges[from] >> 32) {
                to++;
            }
            pairs[length++] = edges[from] >> 32;
            pairs[length++] = graph.isCapability.get(v) ? guardClass(edges, from, to) : totalWeight(edges, from, to);
        }
        return new Signature(Arrays.copyOf(pairs, length));
    }

    private long guardClass(long[] edges, int from, int to) {
        Set<Integer> guards = to == from + 1
                ? Set.of((int) graph.weight[(int) edges[from]])
                : Arrays.stream(edges, from, to)
                        .mapToObj(edge -> (int) graph.weight[(int) edge])
                        .collect(Collectors.toSet());
        return graph.guards.classOf(graph.label[graph.target[(int) edges[from]]], guards);
    }

    private long totalWeight(long[] edges, int from, int to) {
        long total = 0;
        for (int i = from; i < to; i++) {
            total += graph.weight[(int) edges[i]];
        }
        return total;
    }

    private static final class Signature {
        private final long[] pairs;

        Signature(long[] pairs) {
            this.pairs = pairs;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Signature that && Arrays.equals(pairs, that.pairs);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(pairs);
        }
    }
}
