package org.mimcanvas.model.simulation.ode;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Ints;

/**
 * The places of a square matrix that can be other than 0, row by row. The patterns of its factors are worked out when
 * they are first needed, and kept. Threads may share it.
 */
public final class SparsePattern {

    /** Row r has the entries from {@code starts[r]} to {@code starts[r + 1]}. */
    final int[] starts;

    /** Of each entry, ascending within a row. */
    final int[] columns;

    private @Nullable LuPattern incomplete;
    private @Nullable LuPattern complete;
    private boolean completeTried;

    /** Gathers places in any order; one may be given several times. */
    public static final class Builder {
        private final int size;
        private final Ints rows = new Ints();
        private final Ints columns = new Ints();

        public Builder(int size) {
            this.size = size;
        }

        public Builder add(int row, int column) {
            rows.add(row);
            columns.add(column);
            return this;
        }

        public SparsePattern build() {
            return build(new int[rows.size()]);
        }

        /** The {@link #index} of each place goes into {@code indices}, in the order in which they were added. */
        SparsePattern build(int[] indices) {
            int[] order = new int[indices.length];
            Arrays.setAll(order, i -> i);
            order = sortedBy(rows, sortedBy(columns, order));
            int[] starts = new int[size + 1];
            Ints distinct = new Ints();
            int last = -1;
            for (int place : order) {
                if (last < 0 || rows.get(place) != rows.get(last) || columns.get(place) != columns.get(last)) {
                    distinct.add(columns.get(place));
                    starts[rows.get(place) + 1]++;
                }
                indices[place] = distinct.size() - 1;
                last = place;
            }
            accumulate(starts);
            return new SparsePattern(starts, distinct.toArray());
        }

        int added() {
            return rows.size();
        }

        /** A stable counting sort. */
        private int[] sortedBy(Ints keys, int[] places) {
            int[] next = new int[size + 1];
            for (int place = 0; place < places.length; place++) {
                next[keys.get(place) + 1]++;
            }
            accumulate(next);
            int[] sorted = new int[places.length];
            for (int place : places) {
                sorted[next[keys.get(place)]++] = place;
            }
            return sorted;
        }

        private static void accumulate(int[] counts) {
            for (int i = 1; i < counts.length; i++) {
                counts[i] += counts[i - 1];
            }
        }
    }

    private SparsePattern(int[] starts, int[] columns) {
        this.starts = starts;
        this.columns = columns;
    }

    /** Of rows, and of columns. */
    public int size() {
        return starts.length - 1;
    }

    public int entries() {
        return columns.length;
    }

    /** The number of the entry at a place of the pattern. It takes a search, so callers keep it. */
    public int index(int row, int column) {
        int index = Arrays.binarySearch(columns, starts[row], starts[row + 1], column);
        if (index < 0) {
            throw new IllegalArgumentException("No entry at " + row + ", " + column);
        }
        return index;
    }

    /** Some entries of one row, each times the element of x in its column. */
    double dot(double[] values, int from, int to, double[] x) {
        double sum = 0;
        for (int at = from; at < to; at++) {
            sum += values[at] * x[columns[at]];
        }
        return sum;
    }

    synchronized LuPattern incompleteFactors() {
        if (incomplete == null) {
            incomplete = LuPattern.incomplete(this);
        }
        return incomplete;
    }

    /** Null if they would fill in. */
    synchronized @Nullable LuPattern completeFactors() {
        if (!completeTried) {
            complete = LuPattern.complete(this);
            completeTried = true;
        }
        return complete;
    }
}
