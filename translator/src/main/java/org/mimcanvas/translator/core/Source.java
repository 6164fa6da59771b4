package org.mimcanvas.translator.core;

import java.util.List;
import org.mimcanvas.model.network.Tally;

/**
 * What a contingency runs from: one node, or the several that a state combination wants in one complex.
 *
 * @param states the indices of the nodes
 */
public record Source(Tally tally, List<Integer> states) {}
