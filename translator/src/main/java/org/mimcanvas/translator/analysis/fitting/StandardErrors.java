package org.mimcanvas.translator.analysis.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.special.Gamma;

/**
 * How far the fitted logarithms would scatter if the measurements were made again, from the model's slopes at the best
 * fit. A measurement scatters by its sd, or, where its column gives none, as that column does about the fit.
 */
final class StandardErrors {

    /** A direction in which a factor of e moves the curves by less than this share is lost in the solver's error. */
    private static final double FLAT = 1e-4;

    /** A value with at least this part in such a direction is not fixed. */
    private static final double PART = 0.02;

    /** Below this probability, the misfit is more than the given deviations explain. */
    private static final double UNLIKELY = 0.01;

    private final List<Observation> observations;
    private final double[] residuals;
    private final RealMatrix left;
    private final RealMatrix right;
    private final double[] singular;
    private final int rank;
    private final double[] variances;
    private double widening = 1;

    StandardErrors(List<Observation> observations, double[] residuals, RealMatrix jacobian) {
        this.observations = observations;
        this.residuals = residuals;
        int values = jacobian.getColumnDimension();
        // Rows of 0 give the decomposition every direction, also with fewer measurements than values.
        RealMatrix padded = new Array2DRowRealMatrix(Math.max(values, residuals.length), values);
        padded.setSubMatrix(jacobian.getData(), 0, 0);
        SingularValueDecomposition decomposition = new SingularValueDecomposition(padded);
        left = decomposition.getU();
        right = decomposition.getV();
        singular = decomposition.getSingularValues();
        double size = Math.sqrt(IntStream.range(0, residuals.length)
                .mapToDouble(i -> Math.pow(
                        residuals[i]
                                + observations.get(i).value()
                                        * observations.get(i).weight(),
                        2))
                .sum());
        rank = (int)
                Arrays.stream(singular).filter(value -> value > FLAT * size).count();
        variances = new double[residuals.length];
        Map<String, List<Integer>> groups = new HashMap<>();
        for (int i = 0; i < residuals.length; i++) {
            Observation one = observations.get(i);
            groups.computeIfAbsent(one.hasSd() ? "" : one.column(), key -> new ArrayList<>())
                    .add(i);
        }
        groups.values().forEach(this::estimateVariance);
    }

    private void estimateVariance(List<Integer> rows) {
        double squares = 0;
        double freedom = rows.size();
        for (int row : rows) {
            squares += residuals[row] * residuals[row];
            for (int k = 0; k < rank; k++) {
                freedom -= left.getEntry(row, k) * left.getEntry(row, k);
            }
        }
        double variance = freedom > 0.5 ? squares / freedom : Double.POSITIVE_INFINITY;
        if (observations.get(rows.get(0)).hasSd()) {
            boolean misfit = freedom > 0.5 && Gamma.regularizedGammaQ(freedom / 2, squares / 2) < UNLIKELY;
            variance = misfit ? variance : 1;
            widening = Math.sqrt(variance);
        }
        for (int row : rows) {
            variances[row] = variance;
        }
    }

    /** By how much the given deviations had to be widened to explain the misfit; mostly 1. */
    double widening() {
        return widening;
    }

    /** Whether the value, alone or together with others, can change while the curves stay as they are. */
    boolean isFlat(int value) {
        return IntStream.range(rank, singular.length).anyMatch(k -> Math.abs(right.getEntry(value, k)) > PART);
    }

    /** Infinite if too few measurements are left over to tell their scatter. */
    double ofLogarithm(int value) {
        double variance = 0;
        for (int row = 0; row < residuals.length; row++) {
            double influence = 0;
            for (int k = 0; k < rank; k++) {
                influence += right.getEntry(value, k) * left.getEntry(row, k) / singular[k];
            }
            variance += influence == 0 ? 0 : influence * influence * variances[row];
        }
        return Math.sqrt(variance);
    }

    /** What one measurement adds to the cost, on average, by chance alone. */
    double costOfChance() {
        return Arrays.stream(variances).average().orElse(0);
    }
}
