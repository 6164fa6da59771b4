package org.mimcanvas.app.plot;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.mimcanvas.model.base.Decimals;
import org.mimcanvas.model.base.Rounding;

/** Maps values from {@code min} to {@code max}, which differ, onto pixels from {@code start} to {@code end}. */
public record Axis(double min, double max, boolean logarithmic, double start, double end) {
    /** Keeps a rounding error from costing a tick. */
    private static final double SLACK = 1e-9;

    /** Widens a range to round numbers, with room for about so many ticks. */
    static Axis around(double low, double high, boolean logarithmic, double start, double end, double tickGap) {
        if (logarithmic) {
            double bottom = Math.floor(Math.log10(low));
            double top = Math.max(bottom + 1, Math.ceil(Math.log10(high)));
            return new Axis(Math.pow(10, bottom), Math.pow(10, top), true, start, end);
        }
        // A range within rounding errors of a constant is shown as one.
        double size = Math.max(Math.abs(low), Math.abs(high));
        double span = high - low > 1e-9 * size ? high - low : size > 0 ? size : 1;
        double step = step(span * tickGap / Math.max(tickGap, Math.abs(end - start)));
        // Noise that dips a little below 0 is not worth a whole step.
        double bottom = low < 0 && low > -step / 2 ? low - step / 10 : Math.floor(low / step) * step;
        return new Axis(bottom, Math.ceil((low + span) / step) * step, false, start, end);
    }

    public double pixel(double value) {
        return start + (end - start) * (scaled(value) - scaled(min)) / (scaled(max) - scaled(min));
    }

    public double value(double pixel) {
        double scaled = scaled(min) + (scaled(max) - scaled(min)) * (pixel - start) / (end - start);
        return logarithmic ? Math.pow(10, scaled) : scaled;
    }

    /** As {@link #pixel}, but a value off the axis lands on its nearer end. */
    public double clamped(double value) {
        return pixel(Math.max(min, Math.min(max, value)));
    }

    /** Round values that lie at least {@code gap} pixels apart. */
    List<Double> ticks(double gap) {
        double room = Math.max(1, Math.abs(end - start) / gap);
        double span = scaled(max) - scaled(min);
        if (logarithmic && span >= 1) {
            double decades = Math.ceil(span / room);
            return multiples(scaled(min), scaled(max), decades)
                    .mapToObj(power -> Rounding.to(1, Math.pow(10, power)))
                    .toList();
        }
        return multiples(min, max, step((max - min) / room))
                .mapToObj(tick -> Rounding.to(15, tick))
                .toList();
    }

    /** With an exponent where that is shorter. */
    public static String label(double tick) {
        BigDecimal exact = new BigDecimal(Decimals.format(tick)).stripTrailingZeros();
        int power = exact.precision() - exact.scale() - 1;
        boolean plain = tick == 0 || (power > -5 && (power < 6 || (exact.precision() > 4 && power < 15)));
        return plain ? Decimals.format(tick) : exact.movePointLeft(power).toPlainString() + "e" + power;
    }

    private static DoubleStream multiples(double from, double to, double step) {
        double first = Math.ceil(from / step - SLACK);
        long count = (long) (Math.floor(to / step + SLACK) - first) + 1;
        return LongStream.range(0, Math.min(count, 100))
                .mapToDouble(i -> (first + i) * step)
                .filter(Double::isFinite);
    }

    /** The next of 1, 2 and 5 times a power of ten. */
    private static double step(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        double digit = least / power - SLACK;
        return power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
    }

    private double scaled(double value) {
        return logarithmic ? Math.log10(value) : value;
    }
}
