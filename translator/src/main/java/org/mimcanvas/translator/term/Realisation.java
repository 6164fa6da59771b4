package org.mimcanvas.translator.term;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Offer;

/**
 * How the term carries out one reaction of the network.
 *
 * @param owner the molecule that makes the offers, which is the encounter where there is one
 * @param offers one for each alternative of the contingencies; none where the reaction is the dissociation rule's, or
 *     can never be allowed
 * @param encounter the offer with which the first reactant and the second form the encounter, where the reaction takes
 *     two reductions
 */
public record Realisation(Molecule owner, List<Offer> offers, Offer.@Nullable Binding encounter) {}
