package org.mimcanvas.translator.analysis.fitting;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.jspecify.annotations.Nullable;

/**
 * Levenberg's method, on the logarithms of the values. Every logarithm is damped alike. Marquardt's scaling, which
 * libraries use, sends a value on which little depends off to infinity, and it never comes back.
 */
final class LeastSquares {

    /** The weighted differences between the model and the data. Threads may share it. */
    @FunctionalInterface
    interface Residuals {
        /** Null if the model cannot be run with these values. */
        double @Nullable [] at(double[] logarithms);
    }

    /** Where a search stands. */
    record Trial(double[] logarithms, double[] residuals, double cost) {}

    static final int MOST_ITERATIONS = 150;

    /** Far above the solver's error, and far below the curvature's scale. */
    private static final double FORWARD_SHIFT = 1e-4;

    private static final double CENTRAL_SHIFT = 3e-3;
    private static final double LONGEST_STEP = 2;

    /** Long enough for the damping to fall, so that a shallow valley is not taken for the bottom. */
    private static final int FLAT_STEPS = 8;

    private final Residuals residuals;
    private final double[] lowest;
    private final double[] highest;

    LeastSquares(Residuals residuals, double[] lowest, double[] highest) {
        this.residuals = residuals;
        this.lowest = lowest;
        this.highest = highest;
    }

    @Nullable
    Trial attempt(double[] logarithms) {
        double[] found = residuals.at(logarithms);
        double cost = found == null
                ? Double.NaN
                : Arrays.stream(found).map(r -> r * r).sum();
        return found != null && Double.isFinite(cost) ? new Trial(logarithms, found, cost) : null;
    }

    /**
     * Goes downhill, and says whether it came to a minimum before its iterations ran out.
     *
     * @param reached is told each better point
     */
    boolean minimise(Trial start, Consumer<Trial> reached) {
        Trial now = start;
        int flatSteps = 0;
        double damping = Double.NaN;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            SingularValueDecomposition slopes = new SingularValueDecomposition(jacobian(now, false));
            double steepest = slopes.getNorm() * slopes.getNorm();
            damping = iteration == 0 ? 1e-2 * steepest : Math.max(damping / 5, 1e-12 * steepest);
            Trial next = null;
            while (next == null || next.cost >= now.cost) {
                double[] moved = step(now, slopes, damping);
                if (!(distance(moved, now.logarithms) > 1e-8)) {
                    return true;
                }
                next = attempt(moved);
                damping *= next == null || next.cost >= now.cost ? 6 : 1;
            }
            reached.accept(next);
            boolean flat = now.cost - next.cost < 1e-6 * now.cost;
            flatSteps = flat ? flatSteps + 1 : 0;
            if (flatSteps == FLAT_STEPS || (flat && distance(next.logarithms, now.logarithms) < 1e-5)) {
                return true;
            }
            now = next;
        }
        return false;
    }

    private double[] step(Trial from, SingularValueDecomposition slopes, double damping) {
        double[] shares = slopes.getUT().operate(from.residuals);
        double[] singular = slopes.getSingularValues();
        Arrays.setAll(shares, k -> -shares[k] * singular[k] / (singular[k] * singular[k] + damping));
        double[] step = slopes.getV().operate(shares);
        double scale = Math.min(1, LONGEST_STEP / distance(step, new double[step.length]));
        Arrays.setAll(step, i -> Math.max(lowest[i], Math.min(highest[i], from.logarithms[i] + scale * step[i])));
        return step;
    }

    private static double distance(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(i -> Math.abs(one[i] - other[i]))
                .max()
                .orElse(0);
    }

    /** By differences, on all cores. Where the model cannot be run to one side, the other side serves. */
    RealMatrix jacobian(Trial at, boolean central) {
        double shift = central ? CENTRAL_SHIFT : FORWARD_SHIFT;
        double[][] columns = new double[at.logarithms.length][];
        Arrays.parallelSetAll(columns, column -> {
            Trial above = shifted(at, column, shift);
            Trial below =
                    central || above.logarithms[column] == at.logarithms[column] ? shifted(at, column, -shift) : at;
            double width = above.logarithms[column] - below.logarithms[column];
            double[] slopes = new double[at.residuals.length];
            Arrays.setAll(slopes, row -> width == 0 ? 0 : (above.residuals[row] - below.residuals[row]) / width);
            return slopes;
        });
        return new Array2DRowRealMatrix(columns, false).transpose();
    }

    private Trial shifted(Trial from, int index, double shift) {
        double[] moved = from.logarithms.clone();
        moved[index] += shift;
        return Objects.requireNonNullElse(attempt(moved), from);
    }
}
