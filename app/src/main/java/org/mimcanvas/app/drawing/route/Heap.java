package org.mimcanvas.app.drawing.route;

import java.util.Arrays;

/** A binary min-heap of states by estimate, each pair packed into a long, since boxing would dominate a search. */
final class Heap {
    private long[] entries = new long[128];
    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    int leastEstimate() {
        return (int) (entries[0] >>> 32);
    }

    void add(int estimate, int state) {
        if (size == entries.length) {
            entries = Arrays.copyOf(entries, 2 * size);
        }
        long entry = (long) estimate << 32 | state;
        int i = size++;
        for (; i > 0 && entries[(i - 1) / 2] > entry; i = (i - 1) / 2) {
            entries[i] = entries[(i - 1) / 2];
        }
        entries[i] = entry;
    }

    int removeLeast() {
        int state = (int) entries[0];
        long last = entries[--size];
        int i = 0;
        for (int child = 1; child < size; child = 2 * i + 1) {
            if (child + 1 < size && entries[child + 1] < entries[child]) {
                child++;
            }
            if (entries[child] >= last) {
                break;
            }
            entries[i] = entries[child];
            i = child;
        }
        entries[i] = last;
        return state;
    }
}
