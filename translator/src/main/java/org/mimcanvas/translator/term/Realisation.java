package org.mimcanvas.translator.term;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Offer;

/**
 * How the term carries out one reaction of the network.
 *
 * @param uses its reductions in order. All but the last bring the reactants together in an encounter, and have no
 *     contingencies.
 */
public record Realisation(List<Use> uses) {
    /**
     * One reduction.
     *
     * @param offer null for the dissociation rule. Its guard is {@link Guard#NEVER} if no state allows the reaction.
     * @param partner of a binding or a cleavage
     */
    public record Use(
            Molecule owner, @Nullable Offer offer, @Nullable Molecule partner) {}

    /** The one that makes the products. */
    public Use last() {
        return uses.get(uses.size() - 1);
    }

    public List<Use> encounter() {
        return uses.subList(0, uses.size() - 1);
    }
}
