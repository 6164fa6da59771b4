package org.mimcanvas.app.animation;

import java.math.BigDecimal;
import java.math.MathContext;
import org.mimcanvas.model.base.TypedNumbers;

/** Numbers and long texts as the panels write them. */
public final class RunLabels {
    private static final MathContext DIGITS = new MathContext(4);

    private RunLabels() {}

    public static String shortened(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
    }

    /** To four digits. */
    public static String number(double value) {
        return Double.isFinite(value)
                ? TypedNumbers.print(BigDecimal.valueOf(value).round(DIGITS).doubleValue())
                : "∞";
    }
}
