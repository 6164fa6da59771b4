package org.mimcanvas.translator.term;

import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.calculus.Guard;

/** Guards are the one part of a term that is not linear in its network, so they have a limit of their own. */
final class GuardBudget {
    private static final long MAX_NAMES = 10_000_000;

    private long names;

    void spend(Guard guard) {
        names += guard.promoters().size() + guard.inhibitors().size();
        if (names > MAX_NAMES) {
            throw new LimitException("The term would name more than 10,000,000 promoters and inhibitors. Lower"
                    + " maxComplexSize or take contingencies off the map to get a term; it can be stepped and"
                    + " simulated as it is.");
        }
    }
}
