package org.mimcanvas.translator.formats.glyphs;

import org.mimcanvas.model.diagram.Keywords;

/** What the glyphs cannot say travels in the formats' free properties, which other tools keep and ignore. */
public enum OwnProperty {
    /** Of the whole map. Its presence marks a file that we wrote, about which nothing needs to be assumed. */
    INTERPRETATION,
    MAX_COMPLEX_SIZE,
    /** Where the format does not allow the element's own. */
    ID,
    /** Where the label cannot hold it. */
    NAME,
    KIND,
    AMOUNT,
    /** Of an implicit complex that shares some with another. */
    MEMBERS,
    RATE,
    REVERSE_RATE,
    BASAL_RATE,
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
    DATABASE_IDS;

    public String key() {
        return "org.mimcanvas." + Keywords.of(this);
    }
}
