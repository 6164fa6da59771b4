package org.mimcanvas.model.simulation.ode;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.TypedNumbers;

/**
 * How differential equations are solved.
 *
 * @param atol null to scale it to the model's amounts
 * @param steady whether the result is the state that the run settles in, in place of its course
 */
public record OdeSettings(double rtol, @Nullable Double atol, boolean steady) {

    public static final OdeSettings DEFAULT = new OdeSettings(Tolerances.DEFAULT_RELATIVE, null, false);

    /** Below this, rounding alone fails the error test. */
    private static final double TIGHTEST = 1e-13;

    private static final double LOOSEST = 0.1;

    /** Throws {@link InputException} for text that is no such tolerance. */
    public static double parseRtol(String text) {
        double value = TypedNumbers.nonNegative(text);
        if (value < TIGHTEST || value > LOOSEST) {
            throw new InputException("It must be from 1e-13 to 0.1.");
        }
        return value;
    }

    public static double parseAtol(String text) {
        double value = TypedNumbers.nonNegative(text);
        if (value < 1e-100) {
            throw new InputException("It must be above 0, and 1e-100 at least.");
        }
        return value;
    }

    public OdeSettings withSteady(boolean changed) {
        return new OdeSettings(rtol, atol, changed);
    }

    /** By default an amount is exact to rtol down to a hundredth of the smallest that the model starts with, or of 1. */
    Tolerances tolerances(double[] start, double moleculesPerUnit) {
        if (atol != null) {
            return new Tolerances(rtol, atol);
        }
        DoubleSummaryStatistics amounts =
                Arrays.stream(start).filter(amount -> amount > 0).summaryStatistics();
        double smallest = Math.max(amounts.getMin(), 1e-12 * amounts.getMax());
        return new Tolerances(rtol, 0.01 * rtol * Math.min(smallest, Math.min(1, 1000 / moleculesPerUnit)));
    }
}
