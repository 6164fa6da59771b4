package org.mimcanvas.translator.analysis.prediction;

import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/** The one set of constants that a prediction gives to every map, and the samples around it. */
final class AssumedRates {
    /** Of every molecule, with its bonds and modifications. It is supplied at the same rate, so its level is 1. */
    static final double TURNOVER = 0.05;

    /** The share of that supply which a species keeps if a line makes it. */
    static final double SUPPLY_OF_A_PRODUCT = 0.1;

    static final double PRODUCTION = 0.05;
    static final double DEGRADATION = 0.5;
    static final double MODIFICATION = 1;

    /** Also the rate at which a modification is lost where no cleavage is drawn. */
    static final double CLEAVAGE = 0.5;

    static final double ASSOCIATION = 30;
    static final double DISSOCIATION = 1;

    /** The share of its rate at which a line goes without its stimulations. */
    static final double BASAL = 0.01;

    /** The level at which a graded contingency is half in force, unless its source is scarce. Its Hill exponent is 2. */
    static final double HALF = 0.5;

    /** The level at which a plain arrow is half saturated, and at which a plain bar halves its target. */
    static final double ARROW_HALF = 3;

    static final double BAR_HALF = 0.5;

    /** In a map that would grow without end, the level at which a line that adds molecules is half saturated. */
    static final double CAPACITY = 2;

    /** A sample multiplies each constant by at most this, or divides it by that. */
    static final double SPREAD = 3;

    static final ToDoubleFunction<String> TYPICAL = name -> 1;

    private AssumedRates() {}

    /** A factor depends on the constant's name alone, so no other line, nor the order of the file, bears on it. */
    static ToDoubleFunction<String> factors(long seed, int sample) {
        long stream = mix(mix(seed) + sample);
        return name -> {
            long hash = stream;
            for (int i = 0; i < name.length(); i++) {
                hash = hash * 0x100000001b3L + name.charAt(i);
            }
            return StrictMath.exp(StrictMath.log(SPREAD) * new SplittableRandom(mix(hash)).nextDouble(-1, 1));
        };
    }

    private static long mix(long value) {
        return new SplittableRandom(value).nextLong();
    }
}
