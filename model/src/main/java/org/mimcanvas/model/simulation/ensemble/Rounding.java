package org.mimcanvas.model.simulation.ensemble;

import java.math.BigDecimal;
import java.math.MathContext;
import org.mimcanvas.model.file.Decimals;

/** Numbers cut down for a reader. */
public final class Rounding {
    private Rounding() {}

    /** To so many significant digits. */
    public static double to(int digits, double value) {
        return new BigDecimal(value).round(new MathContext(digits)).doubleValue();
    }

    /** To four significant digits, but with all of those before the point. */
    public static String brief(double value) {
        return Decimals.format(Math.abs(value) >= 1000 && Math.abs(value) < 1e15 ? Math.rint(value) : to(4, value));
    }
}
