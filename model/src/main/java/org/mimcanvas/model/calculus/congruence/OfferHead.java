package org.mimcanvas.model.calculus.congruence;

import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Term;

/** An offer without its guard and the capabilities in it. The subject is its partner, modifier or target, or a hash of its products' names. */
record OfferHead(Offer.Kind kind, Object subject) {
    static OfferHead of(Offer offer) {
        Object subject;
        if (offer instanceof Offer.Binding binding) {
            subject = binding.partner();
        } else if (offer instanceof Offer.Modification modification) {
            subject = modification.modifier();
        } else if (offer instanceof Offer.Cleavage cleavage) {
            subject = cleavage.target();
        } else {
            long hash = 0;
            for (Term.Item item : ((Offer.Conversion) offer).products().items()) {
                hash += item.count() * item.molecule().name().hashCode();
            }
            subject = hash;
        }
        return new OfferHead(offer.kind(), subject);
    }
}
