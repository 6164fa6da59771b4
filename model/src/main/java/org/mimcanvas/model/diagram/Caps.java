package org.mimcanvas.model.diagram;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Where a combinatorial network starts and stops growing, besides {@link Settings#maxComplexSize()}.
 *
 * @param maxCopies by the id of a species, how many of its molecules a complex may hold: BNGL's {@code max_stoich}
 * @param maxRounds how often the rules are applied to the species found so far: BNGL's {@code max_iter}
 * @param seedsOnly whether a box whose amount is the number 0 is left out of the seeds, as in a rule-based model
 */
public record Caps(Map<String, Integer> maxCopies, int maxRounds, boolean seedsOnly) {

    /** In place of a cap, that of {@code maxComplexSize} included. */
    public static final int UNLIMITED = Integer.MAX_VALUE;

    public static final Caps NONE = new Caps(Map.of(), UNLIMITED, false);

    public Caps {
        maxCopies = Collections.unmodifiableMap(new LinkedHashMap<>(maxCopies));
    }

    public Caps withMaxCopies(Map<String, Integer> maxCopies) {
        return new Caps(maxCopies, maxRounds, seedsOnly);
    }
}
