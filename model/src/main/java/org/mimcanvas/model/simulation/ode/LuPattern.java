package org.mimcanvas.model.simulation.ode;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Ints;

/**
 * Where the factors L and U of a sparse matrix have entries. Rows and columns are numbered by their turn in the pivot
 * order. Those from {@link #head} on meet in a dense block, which is not listed here.
 */
final class LuPattern {

    /** Complete factors may have so many entries for each one of the matrix, so that memory stays linear. */
    private static final int FILL = 24;

    /** And so many in any case. */
    private static final int SMALL = 2_000_000;

    /** The cost of an operation in the dense block, beside one that goes through an index. */
    private static final double VECTORISED = 0.2;

    final int[] order;
    final int head;

    /** The column of each entry of the matrix, by its turn. */
    final int[] matrixColumns;

    /** Row i has L from {@code starts[i]}, and U from {@code uppers[i]} to {@code starts[i + 1]}; no diagonal. */
    final int[] starts;

    final int[] uppers;
    final int[] columns;

    /** Roughly, in multiplications. */
    final double factorCost;

    final double solveCost;

    /** ILU(0): no entries but the matrix's own, and the block of its hubs. */
    static LuPattern incomplete(SparsePattern matrix) {
        return new LuPattern(matrix, PivotOrder.hubsLast(matrix), false);
    }

    /** Null if the factors would fill in. */
    static @Nullable LuPattern complete(SparsePattern matrix) {
        PivotOrder order = PivotOrder.markowitz(matrix, SMALL + (long) FILL * matrix.entries());
        return order == null ? null : new LuPattern(matrix, order, true);
    }

    private LuPattern(SparsePattern matrix, PivotOrder pivots, boolean fill) {
        int size = matrix.size();
        order = pivots.rows();
        head = pivots.head();
        int[] turns = new int[size];
        for (int turn = 0; turn < size; turn++) {
            turns[order[turn]] = turn;
        }
        matrixColumns = new int[matrix.entries()];
        Arrays.setAll(matrixColumns, at -> turns[matrix.columns[at]]);
        starts = new int[size + 1];
        uppers = new int[size];
        Ints listed = new Ints();
        BitSet row = new BitSet(size);
        double operations = 0;
        for (int i = 0; i < size; i++) {
            for (int at = matrix.starts[order[i]]; at < matrix.starts[order[i] + 1]; at++) {
                row.set(matrixColumns[at]);
            }
            for (int k = row.nextSetBit(0); k >= 0 && k < Math.min(i, head); k = row.nextSetBit(k + 1)) {
                listed.add(k);
                operations += starts[k + 1] - uppers[k] + 2;
                for (int at = uppers[k]; fill && at < starts[k + 1]; at++) {
                    row.set(listed.get(at));
                }
            }
            uppers[i] = listed.size();
            for (int j = row.nextSetBit(i + 1); j >= 0 && i < head; j = row.nextSetBit(j + 1)) {
                listed.add(j);
            }
            starts[i + 1] = listed.size();
            row.clear();
        }
        columns = listed.toArray();
        double block = size - head;
        factorCost = operations + 2.0 * columns.length + VECTORISED * block * block * (block / 3 + 30);
        solveCost = columns.length + 0.5 * block * block + 6.0 * size;
    }
}
