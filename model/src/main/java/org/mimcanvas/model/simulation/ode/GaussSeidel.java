package org.mimcanvas.model.simulation.ode;

import java.util.Arrays;

/**
 * Preconditions I − γJ with its own lower triangle. It needs no factors, and one pass over the Jacobian gives both the
 * solution and its product, so it is the cheapest while a system is not very stiff.
 */
final class GaussSeidel implements Gmres.Preconditioned {

    private final SparsePattern pattern;
    private final double[] jacobian;

    /** By row: its first entry that is not left of the diagonal, and its first that is right of it. */
    private final int[] diagonals;

    private final int[] uppers;

    GaussSeidel(SparsePattern pattern, double[] jacobian) {
        this.pattern = pattern;
        this.jacobian = jacobian;
        diagonals = new int[pattern.size()];
        uppers = new int[pattern.size()];
        for (int row = 0; row < pattern.size(); row++) {
            int at = Arrays.binarySearch(pattern.columns, pattern.starts[row], pattern.starts[row + 1], row);
            diagonals[row] = at < 0 ? -at - 1 : at;
            uppers[row] = at < 0 ? -at - 1 : at + 1;
        }
    }

    @Override
    public void apply(double gamma, double[] given, double[] direction, double[] product) {
        int[] starts = pattern.starts;
        for (int row = 0; row < given.length; row++) {
            double diagonal = 1 - (diagonals[row] < uppers[row] ? gamma * jacobian[diagonals[row]] : 0);
            // A species that makes more of itself could bring the pivot to 0.
            double pivot = diagonal < 1 ? 1 : diagonal;
            direction[row] =
                    (given[row] + gamma * pattern.dot(jacobian, starts[row], diagonals[row], direction)) * (1 / pivot);
            product[row] = given[row] + (diagonal - pivot) * direction[row];
        }
        for (int row = given.length; row < direction.length; row++) {
            direction[row] = pattern.dot(jacobian, starts[row], starts[row + 1], direction);
        }
        for (int row = 0; row < given.length; row++) {
            product[row] -= gamma * pattern.dot(jacobian, uppers[row], starts[row + 1], direction);
        }
    }
}
