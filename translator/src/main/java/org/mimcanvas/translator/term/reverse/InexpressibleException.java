package org.mimcanvas.translator.term.reverse;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.text.Notation;
import org.mimcanvas.model.calculus.text.Printer;

/** No diagram has this term as its explicit translation. */
public final class InexpressibleException extends InputException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Offer offer;

    /** The reason completes "the offer … of A". */
    InexpressibleException(Name owner, Offer offer, String reason) {
        super("No diagram expresses this term: the offer " + new Printer(Notation.ASCII).offer(owner, offer) + " of "
                + owner + " " + reason);
        this.offer = offer;
    }

    InexpressibleException(String reason) {
        super("No diagram expresses this term: " + reason);
        offer = null;
    }

    /** The one at fault, as the very object that the term holds. */
    public Optional<Offer> offer() {
        return Optional.ofNullable(offer);
    }
}
