package org.mimcanvas.model.base;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers cut down for a reader. */
public final class Rounding {
    private Rounding() {}

    /** To so many significant digits. */
    public static double to(int digits, double value) {
        return new BigDecimal(value).round(new MathContext(digits)).doubleValue();
    }
}
