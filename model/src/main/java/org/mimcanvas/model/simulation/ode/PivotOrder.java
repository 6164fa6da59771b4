package org.mimcanvas.model.simulation.ode;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Ints;

/**
 * An order in which to eliminate the diagonal of a sparse matrix.
 *
 * @param rows the row, and column, that is eliminated at each turn
 * @param head how many come before the last block, which is kept as a dense matrix
 */
record PivotOrder(int[] rows, int head) {

    /** From this share of entries on, a dense block is faster, since its loops are vectorised. */
    private static final double DENSE = 0.35;

    /** The matrix's own order, but for the hubs, such as a free ligand, which come last. */
    static PivotOrder hubsLast(SparsePattern matrix) {
        int size = matrix.size();
        int[] degrees = new int[size];
        for (int row = 0; row < size; row++) {
            degrees[row] += matrix.starts[row + 1] - matrix.starts[row];
        }
        for (int column : matrix.columns) {
            degrees[column]++;
        }
        int[] sorted = degrees.clone();
        Arrays.sort(sorted);
        // The block of the hubs has no more entries than the matrix.
        int most = Math.min(size - 1, (int) Math.sqrt(matrix.entries()));
        double threshold = size == 0 ? 0 : Math.max(sorted[size - 1 - most], 6 * Math.sqrt(size) + 16);
        Ints order = new Ints();
        for (int row = 0; row < size; row++) {
            if (degrees[row] <= threshold) {
                order.add(row);
            }
        }
        int head = order.size();
        for (int row = 0; row < size; row++) {
            if (degrees[row] > threshold) {
                order.add(row);
            }
        }
        return new PivotOrder(order.toArray(), head);
    }

    /**
     * Markowitz's order: next comes the pivot with the least product of the other entries in its row and its column.
     * Null if the factors would have more entries than the limit.
     */
    static @Nullable PivotOrder markowitz(SparsePattern matrix, long entryLimit) {
        PivotOrder hubs = hubsLast(matrix);
        Elimination rest = new Elimination(matrix, hubs);
        Ints order = new Ints();
        long entries = 0;
        for (long left = hubs.head; left > 0 && rest.entries < DENSE * (double) (left * left); left--) {
            int pivot = rest.cheapest();
            entries += rest.eliminate(pivot);
            order.add(pivot);
            if (entries + rest.entries / DENSE > entryLimit) {
                return null;
            }
        }
        int head = order.size();
        for (int turn = 0; turn < hubs.rows.length; turn++) {
            if (turn >= hubs.head || !rest.gone[hubs.rows[turn]]) {
                order.add(hubs.rows[turn]);
            }
        }
        return new PivotOrder(order.toArray(), head);
    }

    /** The pattern of what is not yet eliminated, without its diagonal and its hubs. */
    private static final class Elimination {
        private final Ints[] rows;
        private final Ints[] columns;
        private final int[] columnSizes;
        private final boolean[] gone;
        private final int[] seen;
        private int stamp;
        private long entries;

        /** Costs, each with its pivot in the low half. One that has risen since is put back when it comes up. */
        private final PriorityQueue<Long> queue = new PriorityQueue<>();

        private final long[] queued;

        Elimination(SparsePattern matrix, PivotOrder hubs) {
            int size = matrix.size();
            rows = new Ints[size];
            columns = new Ints[size];
            Arrays.setAll(rows, i -> new Ints());
            Arrays.setAll(columns, i -> new Ints());
            columnSizes = new int[size];
            gone = new boolean[size];
            seen = new int[size];
            queued = new long[size];
            Arrays.fill(queued, Long.MAX_VALUE);
            for (int turn = hubs.head; turn < size; turn++) {
                gone[hubs.rows[turn]] = true;
            }
            for (int row = 0; row < size; row++) {
                for (int at = matrix.starts[row]; at < matrix.starts[row + 1] && !gone[row]; at++) {
                    if (matrix.columns[at] != row && !gone[matrix.columns[at]]) {
                        add(row, matrix.columns[at]);
                    }
                }
            }
            for (int row = 0; row < size; row++) {
                offer(row);
            }
        }

        private void add(int row, int column) {
            rows[row].add(column);
            columns[column].add(row);
            columnSizes[column]++;
            entries++;
        }

        private long key(int pivot) {
            return (Math.min(Integer.MAX_VALUE, (long) rows[pivot].size() * columnSizes[pivot]) << 32) | pivot;
        }

        private void offer(int pivot) {
            if (!gone[pivot] && key(pivot) < queued[pivot]) {
                queued[pivot] = key(pivot);
                queue.add(queued[pivot]);
            }
        }

        int cheapest() {
            while (true) {
                long key = queue.remove();
                int pivot = (int) key;
                if (!gone[pivot] && key == queued[pivot]) {
                    if (key == key(pivot)) {
                        return pivot;
                    }
                    queued[pivot] = Long.MAX_VALUE;
                    offer(pivot);
                }
            }
        }

        /** Returns how many entries its row and column add to the factors. */
        int eliminate(int pivot) {
            gone[pivot] = true;
            Ints across = rows[pivot];
            for (int i = 0; i < columns[pivot].size(); i++) {
                int row = columns[pivot].get(i);
                if (!gone[row]) {
                    merge(pivot, row);
                    offer(row);
                }
            }
            for (int i = 0; i < across.size(); i++) {
                columnSizes[across.get(i)]--;
                offer(across.get(i));
            }
            entries -= across.size() + columnSizes[pivot];
            return across.size() + columnSizes[pivot];
        }

        private void merge(int pivot, int row) {
            Ints into = rows[row];
            seen[row] = ++stamp;
            for (int i = into.size() - 1; i >= 0; i--) {
                seen[into.get(i)] = stamp;
                if (into.get(i) == pivot) {
                    into.removeAt(i);
                }
            }
            Ints across = rows[pivot];
            for (int i = 0; i < across.size(); i++) {
                if (seen[across.get(i)] != stamp) {
                    add(row, across.get(i));
                }
            }
        }
    }
}
