package org.mimcanvas.model.simulation.networkfree;

import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.rules.Counter;
import org.mimcanvas.model.rules.Pattern;

/**
 * A pattern whose matches a run keeps up to date: one end of a rule, or a summand of a tally that a rate reads.
 *
 * @param index for an end, that of its {@link org.mimcanvas.model.rules.RuleEnd}
 * @param cell where each instance of the anchor keeps what is known of its matches
 * @param counter null for an end
 * @param simple whether it is an end with one port and at most one match at an instance, which no complex counts
 */
record Probe(int index, Pattern pattern, int cell, @Nullable Counter counter, boolean simple) {}
