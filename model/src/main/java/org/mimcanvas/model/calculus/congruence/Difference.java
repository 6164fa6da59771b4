package org.mimcanvas.model.calculus.congruence;

import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Offer;

/** A place where two terms part, as near their top as it can be told. */
public sealed interface Difference {
    Name species();

    /** The terms hold different numbers of top-level molecules of one name. */
    record Count(Name species, long inFirst, long inSecond) implements Difference {}

    /** The species makes the offer in one term, and nothing congruent to it in the other. */
    record ExtraOffer(Name species, Offer offer, boolean inFirst) implements Difference {}

    /** The same variants of a species, which only inconsistent terms have, occur in different numbers or pairings. */
    record Variants(Name species) implements Difference {}
}
