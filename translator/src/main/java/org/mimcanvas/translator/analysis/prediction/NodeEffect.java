package org.mimcanvas.translator.analysis.prediction;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import org.mimcanvas.model.base.Rounding;

/**
 * What a change does to the level of one species or bullet, over all samples of the rates.
 *
 * @param fold the median of its level with the change over its level without
 * @param up the share of the samples in which it rises by more than 1 %
 * @param down the share in which it falls by as much
 * @param unsettled the share in which it never comes to rest
 */
public record NodeEffect(
        String id, String name, double fold, double up, double down, double unsettled, Trend direction) {
    /** A ratio within so much of 1 is no move. */
    static final double MARGIN = 0.01;

    /** So large a share of the samples may go the other way, or fail to settle. */
    private static final double STRAYS = 0.05;

    /** So large a share may move while the node still counts as the same. */
    private static final double STIRRED = 0.25;

    /** Further digits would be those of the solver's error. */
    private static final int DIGITS = 4;

    /** Which way a node goes. */
    public enum Trend {
        UP,
        DOWN,
        SAME,
        /** It depends on the rates, or the map does not settle. */
        UNSURE;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The fold to two digits, or three where it is near 1: "×0.31", "×1.02". */
    public String foldText() {
        int digits = fold > 0.9 && fold < 1.5 ? (fold < 1 ? 2 : 3) : 2;
        return "×"
                + BigDecimal.valueOf(fold)
                        .round(new MathContext(digits))
                        .stripTrailingZeros()
                        .toPlainString();
    }

    /** Such as "p53 falls to ×0.82." */
    public String sentence() {
        return name
                + switch (direction) {
                    case UP -> " rises to " + foldText() + ".";
                    case DOWN -> fold == 0 ? " is gone." : " falls to " + foldText() + ".";
                    case SAME -> " stays the same.";
                    case UNSURE -> " depends on the rates: " + doubt() + " of the samples.";
                };
    }

    /** Why it is unsure. */
    public String doubt() {
        return unsettled > STRAYS
                ? "does not settle in " + percent(unsettled)
                : "up in " + percent(up) + ", down in " + percent(down);
    }

    private static String percent(double share) {
        return Math.round(100 * share) + " %";
    }

    /** The ratios are reordered. */
    static NodeEffect of(String id, String name, double[] ratios, int unsettled) {
        Arrays.sort(ratios);
        int count = ratios.length;
        double median = Rounding.to(DIGITS, Math.sqrt(ratios[(count - 1) / 2] * ratios[count / 2]));
        double up = (double) Arrays.stream(ratios).filter(r -> r > 1 + MARGIN).count() / count;
        double down = (double) Arrays.stream(ratios).filter(r -> r < 1 - MARGIN).count() / count;
        Trend trend;
        if (unsettled > STRAYS * count || Math.min(up, down) > STRAYS) {
            trend = Trend.UNSURE;
        } else if (Math.abs(median - 1) > MARGIN) {
            trend = median > 1 ? Trend.UP : Trend.DOWN;
        } else {
            trend = up + down > STIRRED ? Trend.UNSURE : Trend.SAME;
        }
        return new NodeEffect(id, name, median, up, down, (double) unsettled / count, trend);
    }
}
