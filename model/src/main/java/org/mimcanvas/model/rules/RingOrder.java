package org.mimcanvas.model.rules;

import static org.mimcanvas.model.rules.Canonizer.mix;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * A canonical order for what is left of a complex with rings once its trees are peeled off. It is colour refinement
 * with individualisation (McKay and Piperno, 2014), with hashes for the colours. A site graph is nearly rigid, so one
 * choice mostly settles all, and the choices are as many as the ring has symmetries.
 */
final class RingOrder {

    private final int[] uppers;
    private final int[] lowers;
    private final int[] kinds;
    private long[] best = {};
    private long shape;

    /** Edge i leads from the vertex {@code uppers[i]} to one that it is built on, and is of the kind given. */
    RingOrder(long[] colours, int[] uppers, int[] lowers, int[] kinds) {
        this.uppers = uppers;
        this.lowers = lowers;
        this.kinds = kinds;
        search(colours);
    }

    int[] order() {
        return IntStream.range(0, best.length)
                .boxed()
                .sorted(Comparator.comparingLong(vertex -> best[vertex]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The same for isomorphic graphs. */
    long shape() {
        return shape;
    }

    private void search(long[] start) {
        long[] colours = refined(start);
        long[] sorted = colours.clone();
        Arrays.sort(sorted);
        for (int i = 1; i < sorted.length; i++) {
            if (sorted[i] == sorted[i - 1]) {
                tryEachOf(sorted[i], colours);
                return;
            }
        }
        long sum = Arrays.stream(colours).sum();
        if (best.length == 0 || sum < shape) {
            best = colours;
            shape = sum;
        }
    }

    private void tryEachOf(long colour, long[] colours) {
        for (int vertex = 0; vertex < colours.length; vertex++) {
            if (colours[vertex] == colour) {
                long[] chosen = colours.clone();
                chosen[vertex] = mix(~colour);
                search(chosen);
            }
        }
    }

    /** Goes on until a round splits no class, so that each colour also tells of its neighbours' classes. */
    private long[] refined(long[] start) {
        long[] colours = start;
        for (int before = 0, classes = classes(colours); classes > before; classes = classes(colours)) {
            before = classes;
            long[] next = colours.clone();
            for (int edge = 0; edge < kinds.length; edge++) {
                next[uppers[edge]] += mix(colours[lowers[edge]] + 3 + kinds[edge]);
                next[lowers[edge]] += mix(colours[uppers[edge]] + 1 + kinds[edge]);
            }
            for (int vertex = 0; vertex < next.length; vertex++) {
                next[vertex] = mix(next[vertex]);
            }
            colours = next;
        }
        return colours;
    }

    private static int classes(long[] colours) {
        long[] sorted = colours.clone();
        Arrays.sort(sorted);
        int classes = 1;
        for (int i = 1; i < sorted.length; i++) {
            classes += sorted[i] == sorted[i - 1] ? 0 : 1;
        }
        return classes;
    }
}
