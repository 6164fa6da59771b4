package org.mimcanvas.model.simulation.ode;

import java.util.Arrays;

/** A growing list of ints, without boxes. */
final class IntList {

    private int[] items = new int[8];
    private int size;

    int size() {
        return size;
    }

    int get(int i) {
        return items[i];
    }

    void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    /** The last item takes its place. */
    void removeAt(int i) {
        items[i] = items[--size];
    }

    int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
