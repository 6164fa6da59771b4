package org.mimcanvas.model.network;

/** What a reaction does: its line's kind, or the way back along a binding line. */
public enum StepKind {
    BINDING,
    DISSOCIATION,
    COVALENT_BINDING,
    MODIFICATION,
    CLEAVAGE,
    CONVERSION,
    PRODUCTION,
    DEGRADATION
}
