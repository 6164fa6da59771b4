package org.mimcanvas.translator.term.reverse;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Guard;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Position;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.congruence.Congruence;
import org.mimcanvas.model.calculus.consistency.Consistency;
import org.mimcanvas.model.calculus.consistency.Growth;
import org.mimcanvas.model.calculus.consistency.WeakConsistency;
import org.mimcanvas.model.calculus.consistency.Witness;
import org.mimcanvas.model.calculus.guard.PlainOffers;

/** Refuses, with the offer at fault, the terms that no diagram gives. */
final class Expressibility {
    private Expressibility() {}

    /** One position of each species of a term that passes. */
    static Collection<Position> species(Term term, Progress progress) {
        Consistency consistency = Consistency.syntactic(term, progress);
        if (consistency.weak().witness() instanceof Witness.Clash clash) {
            throw clash(term, clash);
        }
        new Growth(term, offer -> offer instanceof Offer.Building)
                .endless(new WeakConsistency(term, progress))
                .ifPresent(endless -> {
                    throw new InexpressibleException(
                            endless.owner().name(),
                            endless.offer(),
                            "recurs without end, so the term has infinitely many species, and a diagram draws each one.");
                });
        if (consistency.strong().witness() instanceof Witness.MissingMirror missing) {
            throw new InexpressibleException(
                    missing.first().name(),
                    missing.offer(),
                    "has no mirror offer on " + missing.second().name() + ", but a line gives one to both its ends."
                            + " Repair (check --fix) adds it.");
        }
        WeakConsistency positions = new WeakConsistency(term, capability -> true, offer -> true, progress);
        if (!positions.weak().holds()) {
            throw new LimitException(
                    "The term is too large to draw. " + positions.weak().limit());
        }
        PlainOffers plain = new PlainOffers();
        for (Position position : positions.all()) {
            plain.of(position.capability()).forEach(offer -> check(position.name(), offer));
        }
        return positions.all();
    }

    private static InexpressibleException clash(Term term, Witness.Clash clash) {
        Congruence congruence = Congruence.within(term);
        List<Offer> extra =
                congruence.onlyIn(clash.first().capability(), clash.second().capability());
        if (extra.isEmpty()) {
            extra = congruence.onlyIn(clash.second().capability(), clash.first().capability());
        }
        Name name = clash.first().name();
        return new InexpressibleException(
                name,
                extra.get(0),
                "is not made by every " + name
                        + " in the term, but a diagram draws a species once, with one capability.");
    }

    private static void check(Name owner, Offer offer) {
        Guard guard = offer.guard();
        if (!Collections.disjoint(guard.promoters(), guard.inhibitors())) {
            throw new InexpressibleException(
                    owner,
                    offer,
                    "has a promoter that is also its inhibitor, and a line that contradicts itself gives no offer. Remove it.");
        }
        boolean staysIn = offer.kind() == Offer.Kind.CLEAVAGE || offer.kind() == Offer.Kind.PRODUCTION;
        if (staysIn && guard.promoters().contains(owner)) {
            throw new InexpressibleException(
                    owner,
                    offer,
                    "asks for a second " + owner
                            + " as a promoter, but in a diagram a cleaver or producer promotes its own line.");
        }
        if (offer instanceof Offer.Conversion made
                && made.lossless()
                && made.products().present().isEmpty()) {
            throw new InexpressibleException(
                    owner, offer, "produces nothing, but a production line ends on a product.");
        }
    }
}
