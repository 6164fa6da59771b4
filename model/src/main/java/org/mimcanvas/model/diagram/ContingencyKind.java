package org.mimcanvas.model.diagram;

/** The paper's four contingency symbols. */
public enum ContingencyKind {
    STIMULATION,
    REQUIREMENT,
    INHIBITION,
    CATALYSIS;

    /** Whether contingencies of this kind on one line are alternatives, each with a rate of its own. */
    public boolean activates() {
        return this == STIMULATION || this == CATALYSIS;
    }
}
