package org.mimcanvas.translator.combinatorial;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.State;

/** Numbers complexes in the order in which they are met. */
public final class SpeciesTable {
    private final List<Complex> complexes = new ArrayList<>();
    private final Map<Complex, Integer> numbers = new HashMap<>();

    public int size() {
        return complexes.size();
    }

    public Complex complex(int species) {
        return complexes.get(species);
    }

    /** Gives the complex a number if it has none. */
    public int number(Complex complex) {
        Integer known = numbers.get(complex);
        if (known != null) {
            return known;
        }
        numbers.put(complex, complexes.size());
        complexes.add(complex);
        return complexes.size() - 1;
    }

    /** {@link NetworkReaction#NONE} if it has no number. */
    public int find(Complex complex) {
        return numbers.getOrDefault(complex, NetworkReaction.NONE);
    }

    State state(Map<Complex, Long> amounts) {
        Map<Integer, Long> counts = new HashMap<>();
        amounts.forEach((complex, amount) -> counts.put(number(complex), amount));
        return State.of(counts);
    }
}
