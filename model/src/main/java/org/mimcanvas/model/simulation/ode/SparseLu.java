package org.mimcanvas.model.simulation.ode;

import java.util.Arrays;

/**
 * The factors of I − γJ, row by row in a fixed pattern. Pivots stay on the diagonal: the matrix tends to I as the step
 * shrinks, so a poor pivot is cured by the shorter step that follows a failed iteration.
 */
final class SparseLu {

    private final SparsePattern matrix;
    private final LuPattern pattern;
    private final int variables;
    private final double[] values;
    private final double[] inversePivots;
    private final double[][] block;
    private final double[] work;

    /** The rows from {@code variables} on are intermediates, which γ does not scale. */
    SparseLu(SparsePattern matrix, LuPattern pattern, int variables) {
        this.matrix = matrix;
        this.pattern = pattern;
        this.variables = variables;
        int size = matrix.size();
        values = new double[pattern.columns.length];
        inversePivots = new double[size];
        block = new double[size - pattern.head][size - pattern.head];
        work = new double[size];
    }

    LuPattern pattern() {
        return pattern;
    }

    /** False if a pivot is 0 or not finite. */
    boolean factor(double[] jacobian, double gamma) {
        for (int i = 0; i < work.length; i++) {
            load(i, jacobian, gamma);
            eliminate(i);
            double pivot = i < pattern.head ? work[i] : eliminateInBlock(i - pattern.head);
            inversePivots[i] = 1 / pivot;
            if (!Double.isFinite(pivot) || !Double.isFinite(inversePivots[i])) {
                return false;
            }
        }
        return true;
    }

    /** Only the row's own places are cleared. What an incomplete factorisation adds elsewhere is never read. */
    private void load(int i, double[] jacobian, double gamma) {
        int[] columns = pattern.columns;
        for (int at = pattern.starts[i], end = pattern.starts[i + 1]; at < end; at++) {
            work[columns[at]] = 0;
        }
        if (i >= pattern.head) {
            Arrays.fill(work, pattern.head, work.length, 0);
        }
        work[i] = 1;
        int row = pattern.order[i];
        double scale = row < variables ? gamma : 1;
        for (int at = matrix.starts[row], end = matrix.starts[row + 1]; at < end; at++) {
            work[pattern.matrixColumns[at]] -= scale * jacobian[at];
        }
    }

    private void eliminate(int i) {
        int[] columns = pattern.columns;
        int[] starts = pattern.starts;
        int[] uppers = pattern.uppers;
        for (int at = starts[i]; at < uppers[i]; at++) {
            int k = columns[at];
            double multiplier = work[k] * inversePivots[k];
            values[at] = multiplier;
            if (multiplier != 0) {
                for (int u = uppers[k], end = starts[k + 1]; u < end; u++) {
                    work[columns[u]] -= multiplier * values[u];
                }
            }
        }
        for (int at = uppers[i], end = starts[i + 1]; at < end; at++) {
            values[at] = work[columns[at]];
        }
    }

    private double eliminateInBlock(int i) {
        double[] row = block[i];
        System.arraycopy(work, pattern.head, row, 0, row.length);
        for (int k = 0; k < i; k++) {
            double multiplier = row[k] * inversePivots[pattern.head + k];
            row[k] = multiplier;
            if (multiplier != 0) {
                double[] above = block[k];
                for (int j = k + 1; j < row.length; j++) {
                    row[j] -= multiplier * above[j];
                }
            }
        }
        return row[i];
    }

    /** Both arrays have an element for each variable, and may be the same. */
    void solve(double[] right, double[] solution) {
        int[] order = pattern.order;
        int head = pattern.head;
        for (int i = 0; i < work.length; i++) {
            double given = order[i] < variables ? right[order[i]] : 0;
            work[i] = given - dot(pattern.starts[i], pattern.uppers[i]);
        }
        for (int i = 1; i < block.length; i++) {
            work[head + i] -= dot(block[i], 0, i);
        }
        for (int i = block.length - 1; i >= 0; i--) {
            work[head + i] = (work[head + i] - dot(block[i], i + 1, block.length)) * inversePivots[head + i];
        }
        for (int i = head - 1; i >= 0; i--) {
            work[i] = (work[i] - dot(pattern.uppers[i], pattern.starts[i + 1])) * inversePivots[i];
        }
        for (int i = 0; i < work.length; i++) {
            if (order[i] < variables) {
                solution[order[i]] = work[i];
            }
        }
    }

    private double dot(int from, int to) {
        int[] columns = pattern.columns;
        double sum = 0;
        for (int at = from; at < to; at++) {
            sum += values[at] * work[columns[at]];
        }
        return sum;
    }

    /** Four sums, so that an addition need not wait for the one before. */
    private double dot(double[] row, int from, int to) {
        int head = pattern.head;
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int j = from;
        for (; j < to - 3; j += 4) {
            a += row[j] * work[head + j];
            b += row[j + 1] * work[head + j + 1];
            c += row[j + 2] * work[head + j + 2];
            d += row[j + 3] * work[head + j + 3];
        }
        for (; j < to; j++) {
            a += row[j] * work[head + j];
        }
        return (a + b) + (c + d);
    }
}
