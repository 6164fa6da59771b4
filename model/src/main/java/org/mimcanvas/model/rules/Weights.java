package org.mimcanvas.model.rules;

import java.util.Arrays;

/** A sparse vector: a species' weight in each tally, or a tally's weight for each species. */
public final class Weights {
    public static final Weights NONE = new Weights(new int[0], new int[0]);

    private final int[] indices;
    private final int[] weights;

    private Weights(int[] indices, int[] weights) {
        this.indices = indices;
        this.weights = weights;
    }

    /** Each index weighs as much as it is often listed. */
    public static Weights counting(int... listed) {
        int[] indices = listed.clone();
        Arrays.sort(indices);
        int[] weights = new int[indices.length];
        int size = 0;
        for (int index : indices) {
            if (size == 0 || indices[size - 1] != index) {
                indices[size++] = index;
            }
            weights[size - 1]++;
        }
        return new Weights(Arrays.copyOf(indices, size), Arrays.copyOf(weights, size));
    }

    /** Turns the rows of a sparse matrix into its columns. */
    public static Weights[] transpose(Weights[] rows, int width) {
        int[] sizes = new int[width];
        for (Weights row : rows) {
            for (int index : row.indices) {
                sizes[index]++;
            }
        }
        Weights[] columns = new Weights[width];
        Arrays.setAll(columns, i -> new Weights(new int[sizes[i]], new int[sizes[i]]));
        for (int r = rows.length - 1; r >= 0; r--) {
            for (int i = 0; i < rows[r].size(); i++) {
                int column = rows[r].indices[i];
                int at = --sizes[column];
                columns[column].indices[at] = r;
                columns[column].weights[at] = rows[r].weights[i];
            }
        }
        return columns;
    }

    /** How many weights are not 0. */
    public int size() {
        return indices.length;
    }

    /** Ascending in {@code i}. */
    public int indexAt(int i) {
        return indices[i];
    }

    public int weightAt(int i) {
        return weights[i];
    }

    public int weight(int index) {
        int at = Arrays.binarySearch(indices, index);
        return at < 0 ? 0 : weights[at];
    }
}
