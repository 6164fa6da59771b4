package org.mimcanvas.translator.analysis.experiment;

import java.util.Optional;
import java.util.function.IntFunction;
import org.mimcanvas.model.base.LimitException;

/** How a combinatorial map or a term is run. All are exact; with one seed, each gives a run of its own. */
public enum Method {
    /** Listed if the network is small, otherwise free. */
    AUTO,
    LISTED,
    /** Without a listed network. */
    FREE;

    /** Listing more takes longer than most runs or searches would gain by it. */
    private static final int SMALL = 5_000;

    /** The listing, unless this method does without one. */
    <T> Optional<T> list(int maxSpecies, IntFunction<T> lister) {
        if (this != AUTO) {
            return this == FREE ? Optional.empty() : Optional.of(lister.apply(maxSpecies));
        }
        try {
            return Optional.of(lister.apply(Math.min(SMALL, maxSpecies)));
        } catch (LimitException e) {
            return Optional.empty();
        }
    }
}
