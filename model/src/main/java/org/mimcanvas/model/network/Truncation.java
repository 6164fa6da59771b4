package org.mimcanvas.model.network;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.mimcanvas.model.rules.Complex;

/** What a model's caps have kept out of its network: for each line that they stopped, the largest complex. */
public final class Truncation {
    private record Attempt(int molecules, Supplier<Complex> product) {}

    private final Map<String, Attempt> largest = new TreeMap<>();
    private boolean outOfRounds;

    void note(String line, int molecules, Supplier<Complex> product) {
        Attempt known = largest.get(line);
        if (known == null || molecules > known.molecules()) {
            largest.put(line, new Attempt(molecules, product));
        }
    }

    void noteOutOfRounds() {
        outOfRounds = true;
    }

    public boolean any() {
        return outOfRounds || !largest.isEmpty();
    }

    /** Whether the rules were not applied to the species that the last round found. */
    public boolean isOutOfRounds() {
        return outOfRounds;
    }

    /** Their ids, sorted. */
    public List<String> lines() {
        return List.copyOf(largest.keySet());
    }

    /** What each of the lines would have made. */
    public List<Complex> witnesses() {
        return largest.values().stream().map(each -> each.product().get()).toList();
    }
}
