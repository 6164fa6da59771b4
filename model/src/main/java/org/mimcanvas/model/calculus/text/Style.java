package org.mimcanvas.model.calculus.text;

/** How the graph of capabilities is written down. */
public enum Style {
    /** A {@code let} for each capability, which keeps the text linear in the term, apart from its guards. */
    DEFINITIONS,
    /** Unfolded, with {@code rec}, as in the paper. It can be exponentially longer. */
    INLINE,
    /** Definitions, and abbreviations for molecules, sets of names and choices of promoters. Linear with its guards. */
    COMPACT
}
