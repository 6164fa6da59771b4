package org.mimcanvas.app.drawing.overlay;

import java.math.BigDecimal;
import java.math.MathContext;
import org.mimcanvas.app.drawing.paint.Typeface;

/** The text and size of the badge that shows a node's amount. */
final class Counts {
    static final double HEIGHT = 15;
    static final double TEXT_SIZE = 10.5;

    private static final double EXACT_BELOW = 100_000;
    private static final String PREFIXES = "kMGTPE";
    private static final MathContext DIGITS = new MathContext(3);

    private Counts() {}

    /** Whole numbers are exact up to five digits. Means and larger numbers have three digits: 0.25, 123k, 1.5M. */
    static String text(double amount) {
        if (!Double.isFinite(amount)) {
            return "∞";
        }
        if (amount < EXACT_BELOW && (amount >= 100 || amount == Math.rint(amount))) {
            return Long.toString(Math.round(amount));
        }
        if (amount < 0.01) {
            return "<0.01";
        }
        BigDecimal rounded = BigDecimal.valueOf(amount).round(DIGITS);
        int thousands = Math.min(PREFIXES.length(), Math.max(0, rounded.precision() - rounded.scale() - 1) / 3);
        return rounded.movePointLeft(3 * thousands).stripTrailingZeros().toPlainString()
                + (thousands == 0 ? "" : PREFIXES.substring(thousands - 1, thousands));
    }

    static double width(String text) {
        return Math.max(HEIGHT, Math.ceil(Typeface.width(text, TEXT_SIZE)) + 8);
    }
}
