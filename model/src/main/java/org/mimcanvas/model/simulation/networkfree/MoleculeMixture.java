package org.mimcanvas.model.simulation.networkfree;

import static org.mimcanvas.model.rules.Complex.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Ints;
import org.mimcanvas.model.rules.Complex;
import org.mimcanvas.model.rules.CoreNode;
import org.mimcanvas.model.rules.Edit;
import org.mimcanvas.model.rules.Signature;
import org.mimcanvas.model.rules.SiteGraph;

/** The molecules of a run, one by one. Each change brings their complexes, their matches and the tallies up to date. */
final class MoleculeMixture {

    /** What is kept of a removed instance: itself, its node and its two ends. */
    private static final int TRACE = 4;

    /** What the last edit left of the holders of what it removed. */
    final Ints stumps = new Ints();
    /** The instances that it added, in order. */
    final Ints created = new Ints();

    private final MatchIndex index;
    private final WatchWalker walker;
    private final SiteGraph graph;
    private final Signature signature;
    private final Aggregates aggregates;
    private final boolean anyWide;
    private final boolean anyFold;
    private final Ints removed = new Ints();
    /** Triples of a holder, its slot and the node that came or went. */
    private final Ints changedSlots = new Ints();

    private final Ints labels = new Ints();
    private final Ints representatives = new Ints();

    MoleculeMixture(MatchIndex index, Probes probes) {
        this.index = index;
        walker = new WatchWalker(probes.watches, index);
        graph = index.graph;
        signature = graph.signature();
        aggregates = index.aggregates;
        anyWide = probes.wideAnchors.length > 0;
        anyFold = signature.nodes().stream().anyMatch(node -> node.kind() == CoreNode.Kind.FOLD);
    }

    /** Adds one molecule of the complex, and lists its instances in order. */
    void add(Complex complex, @Nullable Stock from, Ints instances) {
        instances.clear();
        graph.append(complex, instances);
        int label = aggregates.open();
        for (int i = 0; i < instances.size(); i++) {
            aggregates.enter(instances.get(i), label);
            index.tallies.addNode(complex.node(i), label, 1);
        }
        index.matcher.within(instances);
        if (from != null) {
            index.enter(from, instances);
        }
        for (int i = 0; from == null && i < instances.size(); i++) {
            index.enter(instances.get(i));
        }
        index.matcher.within(null);
        index.tallies.countComplexes();
    }

    /** Takes out a whole complex. */
    void remove(Ints members) {
        for (int i = 0; i < members.size(); i++) {
            index.leave(members.get(i));
            aggregates.leave(members.get(i), graph.label(members.get(i)));
            graph.release(members.get(i));
        }
        index.tallies.countComplexes();
    }

    /** Without the complexes that the edit makes besides. */
    void apply(Edit edit, int[] bound) {
        removed.clear();
        stumps.clear();
        created.clear();
        changedSlots.clear();
        for (int i = 0; i < edit.removedCount(); i++) {
            if (bound[edit.removed(i)] != NONE) {
                takeOut(bound[edit.removed(i)]);
            }
        }
        if (removed.size() > 0) {
            fallApart();
        }
        for (int i = 0; i < edit.additionCount(); i++) {
            Edit.Addition addition = edit.addition(i);
            putIn(addition.node(), instance(bound, addition.left()), instance(bound, addition.right()));
        }
        for (int i = 0; i < removed.size(); i += TRACE) {
            graph.release(removed.get(i));
        }
        catchUp();
    }

    /** Of a variable of the last edit. */
    int instance(int[] bound, int variable) {
        return variable >= 0 ? bound[variable] : variable == NONE ? NONE : created.get(Edit.added(variable));
    }

    /** One instance of each complex that the last edit has changed or left. */
    Ints results() {
        labels.clear();
        representatives.clear();
        for (int i = 0; i < stumps.size() + created.size(); i++) {
            int instance = i < stumps.size() ? stumps.get(i) : created.get(i - stumps.size());
            if (labels.addIfAbsent(graph.label(instance))) {
                representatives.add(instance);
            }
        }
        return representatives;
    }

    /** Takes back the last edit. What it removed is made anew, each after what it is built on. */
    void undo() {
        Ints bound = new Ints();
        for (int i = 0; i < created.size(); i++) {
            bound.add(created.get(i));
        }
        int[] gone = IntStream.range(0, created.size()).toArray();
        Map<Integer, Integer> variables = new HashMap<>(Map.of(NONE, NONE));
        List<Edit.Addition> additions = new ArrayList<>();
        IntStream.range(0, removed.size() / TRACE)
                .mapToObj(i -> Arrays.copyOfRange(removed.toArray(), TRACE * i, TRACE * i + TRACE))
                .sorted(Comparator.comparingInt(trace -> trace[1]))
                .forEachOrdered(trace -> {
                    additions.add(new Edit.Addition(
                            trace[1], variable(trace[2], variables, bound), variable(trace[3], variables, bound)));
                    variables.put(trace[0], Edit.added(additions.size() - 1));
                });
        apply(new Edit(gone, additions, List.of()), bound.toArray());
    }

    private static int variable(int instance, Map<Integer, Integer> variables, Ints bound) {
        return variables.computeIfAbsent(instance, unused -> {
            bound.add(instance);
            return bound.size() - 1;
        });
    }

    private void takeOut(int instance) {
        removed.add(instance);
        removed.add(graph.node(instance));
        removed.add(graph.left(instance));
        removed.add(graph.isFold(instance) ? NONE : graph.right(instance));
        index.leave(instance);
        aggregates.leave(instance, graph.label(instance));
        graph.unlink(instance);
    }

    private void fallApart() {
        for (int i = 0; i < removed.size(); i += TRACE) {
            int instance = removed.get(i);
            noteSlots(instance);
            noteStump(graph.left(instance));
            noteStump(graph.right(instance));
        }
        for (int i = 1; i < stumps.size(); i++) {
            for (int earlier = 0; earlier < i; earlier++) {
                if (graph.label(stumps.get(i)) == graph.label(stumps.get(earlier))) {
                    aggregates.separate(stumps.get(earlier), stumps.get(i));
                }
            }
        }
    }

    private void noteStump(int holder) {
        if (holder != NONE && graph.label(holder) != NONE) {
            stumps.addIfAbsent(holder);
        }
    }

    private void putIn(int node, int left, int right) {
        if (right != NONE) {
            aggregates.join(left, right);
        }
        int instance = graph.create(node, left, right);
        aggregates.enter(instance, left == NONE ? aggregates.open() : graph.label(left));
        index.tallies.addNode(node, graph.label(instance), 1);
        graph.link(instance);
        created.add(instance);
    }

    /** A fold that came without what its right end is on takes hold of that when it appears. */
    private void closeFolds(int holder) {
        for (int slot = signature.slotCount(graph.node(holder)) - 1; slot >= 0; slot--) {
            int held = graph.slot(holder, slot);
            if (held != NONE
                    && graph.left(held) == holder
                    && !signature.node(graph.node(held)).joins()) {
                if (graph.isFold(held) && graph.right(held) == NONE) {
                    graph.closeFold(held);
                    noteSlots(held);
                }
                closeFolds(held);
            }
        }
    }

    private void noteSlots(int instance) {
        int node = graph.node(instance);
        noteSlot(graph.left(instance), signature.leftSlot(node), node);
        noteSlot(graph.right(instance), signature.rightSlot(node), node);
    }

    private void noteSlot(int holder, int slot, int node) {
        if (holder != NONE && graph.label(holder) != NONE) {
            changedSlots.add(holder);
            changedSlots.add(slot);
            changedSlots.add(node);
        }
    }

    private void catchUp() {
        for (int i = 0; i < created.size(); i++) {
            int instance = created.get(i);
            if (anyFold) {
                closeFolds(graph.moleculeUnder(instance));
            }
            noteSlots(instance);
        }
        for (int i = 0; i < created.size(); i++) {
            index.enter(created.get(i));
        }
        for (int i = 0; i < changedSlots.size(); i += 3) {
            walker.slotChanged(changedSlots.get(i), changedSlots.get(i + 1), changedSlots.get(i + 2));
        }
        if (anyWide) {
            Ints results = results();
            for (int i = 0; i < results.size(); i++) {
                index.complexChanged(results.get(i));
            }
        }
        index.tallies.countComplexes();
    }
}
