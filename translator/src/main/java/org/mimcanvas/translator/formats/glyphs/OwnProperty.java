package org.mimcanvas.translator.formats.glyphs;

import org.mimcanvas.model.diagram.Keywords;

/** What the glyphs cannot say travels in the formats' free properties, which other tools keep and ignore. */
public enum OwnProperty {
    /** Of the whole map. Its presence marks a file that we wrote, about which nothing needs to be assumed. */
    INTERPRETATION,
    MAX_COMPLEX_SIZE,
    /** Marks a map that came from an ordinary pathway. It stays one when species are added to it here. */
    PATHWAY,
    /** Parameters, cases and all else of a map that is not drawn, as the text of a .mim file without elements. */
    MODEL,
    /** Where the format does not allow the element's own. */
    ID,
    /** Where the label cannot hold it. */
    NAME,
    /** The text that a box shows in place of its name. */
    LABEL,
    /** The NCI's type of a box that is written as another. */
    TYPE,
    KIND,
    COPY_OF,
    AMOUNT,
    /** Of an implicit complex that shares some with another. */
    MEMBERS,
    RATE,
    REVERSE_RATE,
    BASAL_RATE,
    HALF,
    HILL,
    KM,
    REVERSIBLE,
    FREE_ONLY,
    /** Marks a branch that brings a further reactant. */
    REACTANT,
    /** Of the modification that an enzyme's arrow implies. */
    MODIFIER,
    /** The two heads that a line means, then the two that it is written with. */
    HEADS,
    /** Marks a line whose first point is its head. */
    REVERSED,
    /** The anchors that are in-trans marks, which PathVisio has no shape for. */
    IN_TRANS,
    /** An outline, or the style of a group, that PathVisio does not have. */
    OUTLINE,
    /** The places, from 0, that this line's product has in the list of products. */
    PRODUCTS,
    /** Marks a branch that is only the way to a further product of its trunk. */
    FORK,
    /** Of a branch: the glyph at its shared end (empty for a sink), its head, and the contingencies that it takes over. */
    SHARED,
    HEAD,
    INHERITS,
    /** Where the format gives that kind of glyph none. */
    COLOR,
    /** Why a line has no effect. */
    REASON,
    /** One on each line, where the format has room for one or none. */
    DATABASE_IDS,
    REFERENCES;

    public static final String PREFIX = "org.mimcanvas.";

    public String key() {
        return PREFIX + Keywords.of(this);
    }
}
