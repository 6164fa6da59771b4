package org.mimcanvas.model.calculus.congruence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.mimcanvas.model.calculus.Capability;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Term;

/**
 * The capabilities, offers and molecules of some terms as labelled vertices, in flat arrays because there may be
 * millions. An edge from a capability to an offer has the number of the offer's guard as its weight; the successors of any other vertex are a multiset.
 */
final class TermGraph {
    final IdentityHashMap<Object, Integer> vertexOf = new IdentityHashMap<>();
    final BitSet isCapability = new BitSet();
    final GuardFamilies guards = new GuardFamilies();
    final int[] label;
    final int labels;

    /** The edges of vertex v are those from firstEdge[v] up to firstEdge[v + 1]. */
    final int[] firstEdge;

    int[] target = new int[16];
    long[] weight = new long[16];

    private final List<Object> vertices = new ArrayList<>();
    private int edges;

    TermGraph(List<Term> terms) {
        terms.forEach(term -> term.present().forEach(item -> vertex(item.molecule())));
        Map<Object, Integer> labelIds = new HashMap<>();
        int[] labelled = new int[16];
        int[] ends = new int[16];
        for (int v = 0; v < vertices.size(); v++) {
            if (v + 1 == ends.length) {
                labelled = Arrays.copyOf(labelled, 2 * v);
                ends = Arrays.copyOf(ends, 2 * v);
            }
            labelled[v] = labelIds.computeIfAbsent(expand(v), key -> labelIds.size());
            ends[v + 1] = edges;
        }
        label = Arrays.copyOf(labelled, vertices.size());
        labels = labelIds.size();
        firstEdge = ends;
    }

    /** Adds the vertex's edges, and returns its label. */
    private Object expand(int v) {
        Object vertex = vertices.get(v);
        if (vertex instanceof Molecule molecule) {
            edge(molecule.capability(), 1);
            molecule.parts().forEach(part -> edge(part, 1));
            return molecule.name();
        }
        if (vertex instanceof Capability capability) {
            if (capability.isOnDemand()) {
                return capability;
            }
            isCapability.set(v);
            capability.offers().forEach(offer -> edge(offer, guards.number(offer.guard())));
            return Capability.class;
        }
        if (vertex instanceof Offer.Building building) {
            edge(building.result(), 1);
        } else if (vertex instanceof Offer.Conversion conversion) {
            conversion.products().present().forEach(item -> edge(item.molecule(), item.count()));
        }
        return OfferHead.of((Offer) vertex);
    }

    private void edge(Object successor, long times) {
        if (edges == target.length) {
            target = Arrays.copyOf(target, edges + edges / 2);
            weight = Arrays.copyOf(weight, target.length);
        }
        target[edges] = vertex(successor);
        weight[edges++] = times;
    }

    private int vertex(Object part) {
        Integer known = vertexOf.get(part);
        if (known != null) {
            return known;
        }
        vertexOf.put(part, vertices.size());
        vertices.add(part);
        return vertices.size() - 1;
    }
}
