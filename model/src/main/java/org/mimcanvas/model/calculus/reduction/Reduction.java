package org.mimcanvas.model.calculus.reduction;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.calculus.Guard;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Term;

/**
 * An instance of one of the eight axioms: what some molecules can do, whatever else is there.
 *
 * @param reactants the one or two molecules that take part, the offer's owner first
 * @param products what takes their place; a cleaver or a producer is among them
 * @param offer null for a dissociation
 * @param line the offer's; for a dissociation, that of the offer that binds its parts, if one of them makes it
 */
public record Reduction(
        ReductionRule rule,
        List<Molecule> reactants,
        Term products,
        @Nullable Offer offer,
        @Nullable String line) {
    public Guard guard() {
        return offer == null ? Guard.NONE : offer.guard();
    }

    /** With the one of the paper's offers that its own stands for, and that a state with these counts allows. */
    public Reduction in(Map<Name, Long> counts) {
        return offer == null
                ? this
                : new Reduction(
                        rule,
                        reactants,
                        products,
                        OfferObstacles.met(counts, reactants.get(0).name(), offer),
                        line);
    }

    public Action action() {
        Name subject = reactants.get(0).name();
        if (offer == null) {
            return new Action(rule, subject.left(), List.of(subject.right()), "");
        }
        if (offer instanceof Offer.Modification modification) {
            return new Action(rule, subject, List.of(), modification.modifier());
        }
        if (offer instanceof Offer.Conversion conversion) {
            return new Action(
                    rule, subject, List.copyOf(conversion.products().counts().keySet()), "");
        }
        return new Action(rule, subject, List.of(reactants.get(1).name()), "");
    }
}
