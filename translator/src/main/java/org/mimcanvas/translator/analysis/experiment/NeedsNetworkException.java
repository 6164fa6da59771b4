package org.mimcanvas.translator.analysis.experiment;

import org.mimcanvas.model.base.LimitException;

/** Differential equations were asked of a model that is too large to list. Stochastic runs need no list. */
public final class NeedsNetworkException extends LimitException {

    private static final long serialVersionUID = 1L;

    public static final String CAUSE =
            "Differential equations need a list of every species, and this model has too many. Stochastic runs need no list.";

    NeedsNetworkException(LimitException tooLarge) {
        super(CAUSE + " Use --method free for those. " + tooLarge.getMessage());
    }
}
