package org.mimcanvas.model.simulation.networkfree;

import static org.mimcanvas.model.rules.Complex.NONE;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Ints;
import org.mimcanvas.model.rules.Signature;
import org.mimcanvas.model.rules.SiteGraph;

/**
 * Which complex each instance of a mixture is in, as its label, and what each complex holds. Where two complexes join
 * or one falls apart, only the smaller side is visited (Even and Shiloach, 1981).
 */
final class Aggregates {

    /** Hears of an instance that goes from one complex to another. */
    interface Mover {
        void moved(int instance, int from, int to);
    }

    /** The labels of the two sides while they are searched. */
    private static final int ONE = -2;

    private static final int OTHER = -3;

    private final SiteGraph graph;
    private final Signature signature;
    private final Mover mover;
    private int[] instances = new int[64];
    private int[] molecules = new int[64];
    /** Pairs of a key and its count. A pair whose count is 0 is vacant. */
    private int[] @Nullable [] counts = new int[64][];

    private int labels;
    private final Ints vacant = new Ints();
    private final Ints one = new Ints();
    private final Ints other = new Ints();

    Aggregates(SiteGraph graph, Mover mover) {
        this.graph = graph;
        this.signature = graph.signature();
        this.mover = mover;
    }

    int complexes() {
        return labels - vacant.size();
    }

    /** Every label is below this. */
    int labels() {
        return labels;
    }

    int instances(int label) {
        return instances[label];
    }

    int molecules(int label) {
        return molecules[label];
    }

    int count(int label, int key) {
        int[] pairs = counts[label];
        for (int i = 0; pairs != null && i < pairs.length; i += 2) {
            if (pairs[i] == key) {
                return pairs[i + 1];
            }
        }
        return 0;
    }

    /** Gives the new count. */
    int count(int label, int key, int change) {
        int[] pairs = counts[label];
        int free = NONE;
        for (int i = 0; pairs != null && i < pairs.length; i += 2) {
            if (pairs[i] == key) {
                pairs[i + 1] += change;
                return pairs[i + 1];
            }
            free = pairs[i + 1] == 0 ? i : free;
        }
        if (pairs == null || free == NONE) {
            free = pairs == null ? 0 : pairs.length;
            pairs = pairs == null ? new int[2] : Arrays.copyOf(pairs, free + 2);
            counts[label] = pairs;
        }
        pairs[free] = key;
        pairs[free + 1] = change;
        return change;
    }

    /** A label that nothing has yet. */
    int open() {
        if (vacant.size() > 0) {
            return vacant.pop();
        }
        if (labels == instances.length) {
            int capacity = labels + labels / 2;
            instances = Arrays.copyOf(instances, capacity);
            molecules = Arrays.copyOf(molecules, capacity);
            counts = Arrays.copyOf(counts, capacity);
        }
        return labels++;
    }

    void enter(int instance, int label) {
        graph.setLabel(instance, label);
        instances[label]++;
        molecules[label] += graph.left(instance) == NONE ? 1 : 0;
    }

    /** The instance is then in no complex. */
    void leave(int instance, int label) {
        graph.setLabel(instance, NONE);
        molecules[label] -= graph.left(instance) == NONE ? 1 : 0;
        if (--instances[label] == 0) {
            vacant.add(label);
        }
    }

    /** Makes one complex of those of two instances, before a bond between them is linked. */
    void join(int first, int second) {
        if (graph.label(first) != graph.label(second)) {
            boolean firstStays = instances[graph.label(first)] >= instances[graph.label(second)];
            int start = firstStays ? second : first;
            int from = graph.label(start);
            int to = graph.label(firstStays ? first : second);
            begin(one, start, ONE);
            for (int i = 0; i < one.size(); i++) {
                expand(one.get(i), one, ONE);
            }
            move(one, from, to);
        }
    }

    /** Gives one of two instances of a complex a new one, if they are no longer connected. */
    void separate(int first, int second) {
        int label = graph.label(first);
        begin(one, first, ONE);
        begin(other, second, OTHER);
        int doneOne = 0;
        int doneOther = 0;
        int lead = 0;
        boolean met = false;
        while (!met && doneOne < one.size() && doneOther < other.size()) {
            int costOne = cost(one.get(doneOne));
            int costOther = cost(other.get(doneOther));
            if (lead + costOne <= costOther) {
                lead += costOne;
                met = expand(one.get(doneOne++), one, ONE);
            } else {
                lead -= costOther;
                met = expand(other.get(doneOther++), other, OTHER);
            }
        }
        boolean firstFalls = doneOne == one.size();
        restore(firstFalls ? other : one, label);
        if (met) {
            restore(firstFalls ? one : other, label);
        } else {
            move(firstFalls ? one : other, label, open());
        }
    }

    private int cost(int instance) {
        return 2 + signature.slotCount(graph.node(instance));
    }

    private void begin(Ints side, int start, int mark) {
        side.clear();
        side.add(start);
        graph.setLabel(start, mark);
    }

    /** Whether a neighbour is on the other side. */
    private boolean expand(int instance, Ints side, int mark) {
        boolean met = reach(graph.left(instance), side, mark);
        met |= reach(graph.right(instance), side, mark);
        for (int slot = signature.slotCount(graph.node(instance)) - 1; slot >= 0; slot--) {
            met |= reach(graph.slot(instance, slot), side, mark);
        }
        return met;
    }

    private boolean reach(int instance, Ints side, int mark) {
        int label = instance == NONE ? mark : graph.label(instance);
        if (label >= 0) {
            graph.setLabel(instance, mark);
            side.add(instance);
        }
        return label < 0 && label != mark;
    }

    private void restore(Ints side, int label) {
        for (int i = 0; i < side.size(); i++) {
            graph.setLabel(side.get(i), label);
        }
    }

    private void move(Ints side, int from, int to) {
        for (int i = 0; i < side.size(); i++) {
            int instance = side.get(i);
            mover.moved(instance, from, to);
            leave(instance, from);
            enter(instance, to);
        }
    }
}
