package org.mimcanvas.model.kinetics;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a model's numbers are measured in.
 *
 * @param time empty if it is not said
 * @param amount molecules, a concentration such as nM, or an amount of substance such as fmol
 * @param volume in litres; a concentration needs it
 */
public record Units(String time, String amount, @Nullable Double volume) {
    public static final String MOLECULES = "molecules";
    public static final Units NONE = new Units("", MOLECULES, null);
    public static final double AVOGADRO = 6.02214076e23;

    /** The usual spellings, to choose from. */
    public static final List<String> TIMES = List.of("ms", "s", "min", "h", "d");

    public static final List<String> AMOUNTS = List.of(MOLECULES, "pM", "nM", "µM", "mM", "M");

    private static final Map<String, Integer> PREFIXES =
            Map.of("", 0, "m", -3, "u", -6, "µ", -6, "μ", -6, "n", -9, "p", -12, "f", -15, "a", -18);

    public boolean isConcentration() {
        return amount.endsWith("M") || amount.endsWith("mol/L") || amount.endsWith("mol/l");
    }

    public boolean countsMolecules() {
        return amount.equals(MOLECULES) || amount.equals("molecule") || amount.equals("item");
    }

    /** The power of ten of the amount's prefix, such as −9 for nM; null for molecules and for an unknown unit. */
    public @Nullable Integer scale() {
        String prefix = amount.replaceFirst("(M|mol|mol/[Ll])$", "");
        return prefix.equals(amount) ? null : PREFIXES.get(prefix);
    }

    /** How many molecules an amount of 1 is; NaN if the unit is unknown or lacks its volume. */
    public double molecules() {
        if (countsMolecules()) {
            return 1;
        }
        Integer scale = scale();
        double litres = !isConcentration() ? 1 : volume == null ? Double.NaN : volume;
        return scale == null ? Double.NaN : AVOGADRO * Math.pow(10, scale) * litres;
    }

    /** How long a time of 1 is; NaN if the unit is unknown or not said. */
    public double seconds() {
        return switch (time) {
            case "ms" -> 1e-3;
            case "s", "sec", "second", "seconds" -> 1;
            case "min", "minute", "minutes" -> 60;
            case "h", "hr", "hour", "hours" -> 3600;
            case "d", "day", "days" -> 86400;
            default -> Double.NaN;
        };
    }

    public Units withTime(String time) {
        return new Units(time, amount, volume);
    }

    public Units withAmount(String amount) {
        return new Units(time, amount, volume);
    }

    public Units withVolume(@Nullable Double volume) {
        return new Units(time, amount, volume);
    }
}
