package org.mimcanvas.model.base;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Pattern;

/** Numbers as people type them, the same in every locale: {@code 0,5} is one half, and nothing ambiguous is guessed. */
public final class TypedNumbers {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d{1,4})?");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

    private TypedNumbers() {}

    /** Throws {@link InputException} for anything but a finite number of 0 or more. */
    public static double nonNegative(String text) {
        BigDecimal exact = decimal(text, false);
        double value = exact.doubleValue();
        if (exact.signum() < 0) {
            throw new InputException("It cannot be negative.");
        }
        if (Double.isInfinite(value) || (value == 0 && exact.signum() > 0)) {
            throw new InputException("That is too " + (value == 0 ? "small." : "large."));
        }
        return value;
    }

    /** Throws {@link InputException} for anything but a whole number from {@code min} to {@code max}. */
    public static long whole(String text, long min, long max) {
        BigDecimal value = decimal(text, true);
        if (value.stripTrailingZeros().scale() > 0) {
            throw new InputException("It must be a whole number.");
        }
        if (value.compareTo(BigDecimal.valueOf(min)) < 0 || value.compareTo(BigDecimal.valueOf(max)) > 0) {
            throw new InputException(String.format(Locale.ROOT, "It must be from %,d to %,d.", min, max));
        }
        return value.longValueExact();
    }

    /** As {@link Decimals#format}, but as it would be typed: {@code 1e20}, and no negative zero. */
    public static String print(double value) {
        return value == 0 ? "0" : Decimals.format(value).replace("e+", "e");
    }

    /** A point in {@code 1.250} is a decimal one in a rate; in a count it could as well group thousands. */
    private static BigDecimal decimal(String typed, boolean count) {
        String text = typed.replaceAll("^\\h+|\\h+$", "").replace('−', '-');
        if (!NUMBER.matcher(text).matches()) {
            throw new InputException(
                    count ? "Type a whole number, such as 1000." : "Type a number, such as 0.5 or 1e-3.");
        }
        if (THOUSANDS.matcher(text).matches() && (count || text.contains(","))) {
            String digits = text.replaceAll("[.,]", "");
            throw new InputException(text + " can be read two ways. Type " + digits
                    + (count ? "." : " or " + text.replace(',', '.') + "."));
        }
        return new BigDecimal(text.replace(',', '.'));
    }
}
