package org.mimcanvas.model.rules;

import java.util.List;

/**
 * What a contingency runs from: one node, or the several that a state combination wants in one complex.
 *
 * @param states the indices of the nodes
 */
public record ContingencySource(Tally tally, List<Integer> states) {

    public int first() {
        return states.get(0);
    }

    /** Its matches are the instances of the source: for a state combination, each choice of one for every state. */
    public Pattern pattern() {
        return Pattern.of(states.stream().mapToInt(Integer::intValue).toArray());
    }
}
