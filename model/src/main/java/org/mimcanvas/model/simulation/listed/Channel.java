package org.mimcanvas.model.simulation.listed;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Reactions that share a rate constant, a gate and one reactant, the hub. Their propensities add up to the constant
 * times three variables.
 */
record Channel(double constant, int gate, int hub, Pool pool) {
    double propensity(double[] values) {
        // Counts first: a huge constant times a count could be infinite before a zero had its say.
        return values[gate] * values[hub] * values[pool.total()] * constant;
    }

    /** The propensity without its gate. */
    double weight(double[] values) {
        return values[hub] * values[pool.total()] * constant;
    }

    Set<Integer> inputs() {
        return new LinkedHashSet<>(List.of(gate, hub, pool.total()));
    }
}
