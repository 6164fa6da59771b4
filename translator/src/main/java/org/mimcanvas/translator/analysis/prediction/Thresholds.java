package org.mimcanvas.translator.analysis.prediction;

import java.util.HashMap;
import java.util.Map;

/**
 * The level at which each graded contingency is half in force. A bullet that takes several steps to form is scarce at
 * the assumed rates, and with one threshold for all, what it governs would never respond. So a scarce source counts
 * against its own normal level: the one that it has in the unchanged map while every graded contingency is half in force.
 */
final class Thresholds {
    /** A source that is scarcer than this is not made at all, but for rounding. */
    private static final double LEAST = 1e-6;

    private final Map<String, Integer> sources = new HashMap<>();
    private final Map<String, Double> halves = new HashMap<>();
    private boolean measured;
    private boolean limited;

    /** Until {@link #measure} is called, it is one half whatever the amount, which is noted. */
    int degree(Tape tape, String contingency, int amount) {
        if (!measured) {
            sources.put(contingency, amount);
            return amount == Tape.ZERO ? Tape.ZERO : tape.number(0.5);
        }
        double half = of(contingency);
        return tape.saturation(tape.times(amount, amount), tape.number(half * half));
    }

    /** From the values of the tape that was given to {@link #degree}. */
    void measure(double[] values) {
        sources.forEach((contingency, amount) -> {
            if (values[amount] > LEAST) {
                halves.put(contingency, Math.min(AssumedRates.HALF, values[amount]));
            }
        });
        measured = true;
    }

    /** For a map that would otherwise grow without end, as where a cycle splits a molecule in two at each turn. */
    void limitGrowth() {
        limited = true;
    }

    boolean limitsGrowth() {
        return limited;
    }

    /** How much of this amount counts in a line that adds to the number of molecules. */
    int multiplying(Tape tape, int amount) {
        return limited
                ? tape.scaled(AssumedRates.CAPACITY, tape.saturation(amount, tape.number(AssumedRates.CAPACITY)))
                : tape.atMost(Resting.CEILING, amount);
    }

    double of(String contingency) {
        return halves.getOrDefault(contingency, AssumedRates.HALF);
    }
}
