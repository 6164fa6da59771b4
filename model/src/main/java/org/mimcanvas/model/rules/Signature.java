package org.mimcanvas.model.rules;

import static org.mimcanvas.model.rules.Complex.NONE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The nodes of a rule model, and the slots that an instance of each has for what is built on it. A slot holds one
 * instance at a time. Like sites are instances of their own, in a row of slots on their molecule.
 */
public final class Signature {

    private final List<CoreNode> nodes;
    private final int[] slotCounts;
    private final int[] leftSlots;
    private final int[] rightSlots;
    private final Map<Integer, Integer> slotOfSite = new HashMap<>();
    private final List<List<CoreNode>> carried;
    private final List<List<CoreNode>> needing;

    /** Each node comes after those that it is built on. */
    public Signature(List<CoreNode> nodes) {
        this.nodes = List.copyOf(nodes);
        slotCounts = new int[nodes.size()];
        leftSlots = new int[nodes.size()];
        rightSlots = new int[nodes.size()];
        carried = new ArrayList<>(Collections.nCopies(nodes.size(), List.of()));
        needing = new ArrayList<>(carried);
        for (CoreNode node : nodes) {
            leftSlots[node.index()] = node.left() == null ? NONE : place(node, node.first());
            rightSlots[node.index()] = node.right() == null ? NONE : place(node, node.second());
        }
    }

    private int place(CoreNode node, CoreNode.Anchor end) {
        List<CoreNode> onHolder = carried.get(end.holder());
        if (onHolder.isEmpty() || onHolder.get(onHolder.size() - 1).index() != node.index()) {
            add(carried, end.holder(), node);
        }
        if (stateOf(end) != NONE) {
            add(needing, end.node(), node);
        }
        return slotOfSite.computeIfAbsent(end.site(), unused -> {
            slotCounts[end.holder()] += node.copies();
            return slotCounts[end.holder()] - node.copies();
        });
    }

    private static void add(List<List<CoreNode>> lists, int at, CoreNode node) {
        if (lists.get(at).isEmpty()) {
            lists.set(at, new ArrayList<>(2));
        }
        lists.get(at).add(node);
    }

    public List<CoreNode> nodes() {
        return nodes;
    }

    public int size() {
        return slotCounts.length;
    }

    public CoreNode node(int index) {
        return nodes.get(index);
    }

    public int slotCount(int node) {
        return slotCounts[node];
    }

    /** The slot that an instance's left end takes; of like sites, the first of the row. */
    public int leftSlot(int node) {
        return leftSlots[node];
    }

    public int rightSlot(int node) {
        return rightSlots[node];
    }

    /** By {@link CoreNode.Anchor#site()}; {@link Complex#NONE} if no node ends there. */
    public int slotAt(int site) {
        return slotOfSite.getOrDefault(site, NONE);
    }

    /** The nodes that can sit in a slot of this one. */
    public List<CoreNode> carriedBy(int node) {
        return carried.get(node);
    }

    /** The modification that an end is drawn to, where it sits beside that state and not on it; otherwise none. */
    public int stateOf(CoreNode.Anchor end) {
        return end.node() != end.holder() && nodes.get(end.node()).kind() == CoreNode.Kind.MODIFICATION
                ? end.node()
                : NONE;
    }

    /** The bonds with an end that has this {@linkplain #stateOf state}. */
    public List<CoreNode> needing(int state) {
        return needing.get(state);
    }
}
