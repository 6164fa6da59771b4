package org.mimcanvas.model.base;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** A growing list of ints, without boxes, for the loops that run at every event or step. */
public final class Ints {

    private int[] items = new int[8];
    private int size;

    /** An immutable list of so many numbers, each from its index, without the cost of a stream. */
    public static List<Integer> boxed(int size, IntUnaryOperator numberAt) {
        Integer[] boxes = new Integer[size];
        Arrays.setAll(boxes, numberAt::applyAsInt);
        return List.of(boxes);
    }

    public int size() {
        return size;
    }

    public int get(int index) {
        return items[index];
    }

    public void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    /** Takes time in proportion to the size. */
    public boolean addIfAbsent(int item) {
        if (contains(item)) {
            return false;
        }
        add(item);
        return true;
    }

    public boolean contains(int item) {
        for (int i = 0; i < size; i++) {
            if (items[i] == item) {
                return true;
            }
        }
        return false;
    }

    /** Those after them move up. */
    public void remove(int from, int to) {
        System.arraycopy(items, to, items, from, size - to);
        size -= to - from;
    }

    /** The last item takes its place. */
    public void removeAt(int index) {
        items[index] = items[--size];
    }

    public int pop() {
        return items[--size];
    }

    public void clear() {
        size = 0;
    }

    public void sort() {
        Arrays.sort(items, 0, size);
    }

    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
