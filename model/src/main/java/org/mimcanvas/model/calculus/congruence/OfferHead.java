package org.mimcanvas.model.calculus.congruence;

import org.mimcanvas.model.calculus.Guard;
import org.mimcanvas.model.calculus.Offer;

/** An offer without the capabilities in it. The subject is its partner, modifier or target. */
record OfferHead(Offer.Kind kind, Guard guard, Object subject) {
    static OfferHead of(Offer offer) {
        Object subject = "";
        if (offer instanceof Offer.Binding binding) {
            subject = binding.partner();
        } else if (offer instanceof Offer.Modification modification) {
            subject = modification.modifier();
        } else if (offer instanceof Offer.Cleavage cleavage) {
            subject = cleavage.target();
        }
        return new OfferHead(offer.kind(), offer.guard(), subject);
    }
}
