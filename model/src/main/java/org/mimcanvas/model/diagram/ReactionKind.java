package org.mimcanvas.model.diagram;

/** The paper's seven reaction symbols, and the state combination, which is drawn like a bond but never fires. */
public enum ReactionKind {
    BINDING,
    COVALENT_BINDING,
    MODIFICATION,
    CLEAVAGE,
    CONVERSION,
    PRODUCTION,
    DEGRADATION,
    /** Joins two bullets. Its own bullet, as a contingency's source, means both states in one complex. */
    STATE_COMBINATION;

    /** Whether the line makes a bond, so that its bullet is a species. */
    public boolean makesBond() {
        return this == BINDING || this == COVALENT_BINDING || this == MODIFICATION;
    }

    public boolean hasBullet() {
        return makesBond() || this == STATE_COMBINATION;
    }

    public boolean hasProducts() {
        return this == CONVERSION || this == PRODUCTION;
    }
}
