package org.mimcanvas.translator.analysis.experiment;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mimcanvas.model.base.Decimals;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.base.Rounding;

/**
 * A parameter, an amount or a rate, and the values that it is to take in turn.
 *
 * @param logarithmic whether the values are best shown on such an axis
 */
public record Scan(ModelValue varied, List<Double> values, boolean logarithmic) {
    public static final int MAX_STEPS = 1_000;

    public Scan {
        values = List.copyOf(values);
        for (double value : values) {
            if (varied.whole() && (value != Math.rint(value) || value > Limits.AMOUNT)) {
                throw new InputException("The " + varied.label() + " must be a whole number up to 10^12, not "
                        + Decimals.format(value) + ".");
            }
        }
    }

    /** From one end to the other in even steps or even ratios. Counts of molecules are rounded, and each is taken once. */
    public static Scan between(ModelValue varied, double from, double to, int steps, boolean logarithmic) {
        if (logarithmic && (from == 0 || to == 0)) {
            throw new InputException("A logarithmic scan cannot start or end at 0.");
        }
        DoubleStream values = IntStream.rangeClosed(0, steps).mapToDouble(i -> {
            double share = (double) i / steps;
            double value = logarithmic
                    ? StrictMath.pow(from, 1 - share) * StrictMath.pow(to, share)
                    : from * (1 - share) + to * share;
            return i == 0 ? from : i == steps ? to : Rounding.to(13, value);
        });
        DoubleStream fitting = varied.whole() ? values.map(Math::rint) : values;
        return new Scan(varied, fitting.distinct().boxed().toList(), logarithmic);
    }
}
