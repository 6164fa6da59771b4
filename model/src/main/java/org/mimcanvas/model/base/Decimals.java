package org.mimcanvas.model.base;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as people write them in files. */
public final class Decimals {
    private static final int MAX_LENGTH = 400;
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,9})?");
    private static final Pattern ONE_GROUP = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPS =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([.,' ])\\d{3}(\\1\\d{3})*(?!\\1)([.,]\\d+)?");

    private Decimals() {}

    /** The shortest text that reads back as exactly this finite value. */
    public static String format(double value) {
        if (value == 0) {
            return Double.compare(value, 0.0) == 0 ? "0" : "-0.0";
        }
        double size = Math.abs(value);
        if (size < 1e15 && value == Math.rint(value)) {
            return Long.toString((long) value);
        }
        // Double.toString gives other digits on JDK 17 than on later ones.
        BigDecimal shortest = new BigDecimal(NumberOutput.toString(value, true)).stripTrailingZeros();
        return size >= 1e-6 && size < 1e15
                ? shortest.toPlainString()
                : shortest.toString().replace('E', 'e');
    }

    /** To four significant digits, but with all of those before the point. */
    public static String brief(double value) {
        return format(Math.abs(value) >= 1000 && Math.abs(value) < 1e15 ? Math.rint(value) : Rounding.to(4, value));
    }

    /**
     * Reads a decimal point or comma, and groups of thousands where they cannot be taken for decimals.
     *
     * @throws NumberFormatException with the rest of a sentence that starts with the text
     */
    public static double parse(String text) {
        String number = text.replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace('\u2212', '-')
                .strip();
        if (number.length() > MAX_LENGTH) {
            throw new NumberFormatException("is too long for a number");
        }
        if (!PLAIN.matcher(number).matches()) {
            requireOneReading(number);
            Matcher groups = GROUPS.matcher(number);
            number = (groups.matches() ? number.replace(groups.group(1), "") : number).replace(',', '.');
            if (!PLAIN.matcher(number).matches()) {
                throw new NumberFormatException("is not a number");
            }
        }
        return Double.parseDouble(number);
    }

    public static boolean hasOneReading(String number) {
        return !ONE_GROUP.matcher(number).matches();
    }

    /** Refuses text such as 1,500, which is one and a half in Bonn and fifteen hundred in Boston. */
    public static void requireOneReading(String number) {
        if (!hasOneReading(number)) {
            throw new NumberFormatException("could mean " + number.replaceAll("[.,]", "") + " or "
                    + format(Double.parseDouble(number.replace(',', '.'))) + "; write the one that is meant");
        }
    }
}
