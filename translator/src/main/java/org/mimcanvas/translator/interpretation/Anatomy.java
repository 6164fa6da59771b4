package org.mimcanvas.translator.interpretation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.rules.CoreLine;
import org.mimcanvas.model.rules.CoreNode;

/** What naming needs to know about how the species of a reaction system are built. */
public interface Anatomy {
    /**
     * A species without one bond or modification that has nothing built on it.
     *
     * @param right {@link CoreLine#NONE} unless the bullet joins two complexes
     */
    record Split(CoreNode bullet, int left, int right) {}

    /** The node that is exactly this species, or null. */
    @Nullable
    CoreNode drawn(int species);

    /** Those whose parts are species too, with the one that a reader expects first. */
    List<Split> splits(int species);

    /** The bindings and covalent bindings of the two species, and perhaps other reactions of theirs. */
    List<NetworkReaction> bonds(int one, int other);

    /** Words for a species that no operator can name. They do not depend on the order of the file. */
    String describe(int species);
}
