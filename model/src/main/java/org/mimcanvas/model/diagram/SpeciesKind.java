package org.mimcanvas.model.diagram;

/** The kinds of box. */
public enum SpeciesKind {
    ELEMENTARY,
    DNA_SITE,
    /** A process or a stimulus. A stimulation that points at it produces it. */
    CONCEPTUAL,
    /** A domain or site of its owner, on whose molecule its lines act. */
    FEATURE,
    /** One species, drawn around its members. */
    IMPLICIT_COMPLEX;

    public long defaultAmount() {
        return this == CONCEPTUAL || this == FEATURE ? 0 : 1;
    }
}
