package org.mimcanvas.model.rules;

/** What a reaction does: its line's kind, or the way back along a binding line. */
public enum StepKind {
    BINDING,
    DISSOCIATION,
    COVALENT_BINDING,
    MODIFICATION,
    CLEAVAGE,
    CONVERSION,
    PRODUCTION,
    DEGRADATION;

    /** Whether the first reactant is a cleaver or a producer, which is not used up. */
    public boolean sparesFirst() {
        return this == CLEAVAGE || this == PRODUCTION;
    }
}
