package org.mimcanvas.translator;

import java.util.List;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.network.ReactionSystem;
import org.mimcanvas.translator.term.Embedding;

/** A diagram as a reaction system and as a term, whether it is listed or worked out on demand. */
public interface Reading {
    ReactionSystem system();

    Catalogue catalogue();

    Embedding embedding();

    /** Why the system is truncated, with the lines to blame and a fix; empty if it is not, or not so far. */
    List<Problem> truncation();

    /**
     * Lets a reading on demand drop the species that have no name, which in a long run are most of them: the products
     * of reactions that were never taken. Their numbers, and reactions that were asked for earlier, are then void.
     */
    default void forgetUnnamed() {}
}
