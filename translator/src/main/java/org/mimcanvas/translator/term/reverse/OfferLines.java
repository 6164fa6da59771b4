package org.mimcanvas.translator.term.reverse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.calculus.Guard;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Position;
import org.mimcanvas.model.calculus.guard.PlainOffers;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;

/** Draws one line for the offers that differ only in their contingencies. */
final class OfferLines {
    /** What an offer does. A bond's subject is its product, so that both partners' offers fall together. */
    private record Deed(Offer.Kind kind, Name subject, Object object) {}

    private record Made(Name owner, Offer offer) {}

    private final DiagramDraft sketch;
    private final GuardContingencies contingencies;
    private final Set<Name> positioned = new HashSet<>();
    private final Map<Deed, Map<Guard, Made>> deeds = new LinkedHashMap<>();

    OfferLines(Collection<Position> species, Map<Name, Long> amounts) {
        sketch = new DiagramDraft(amounts);
        contingencies = new GuardContingencies(sketch);
        PlainOffers plain = new PlainOffers();
        for (Position position : species) {
            Name owner = position.name();
            positioned.add(owner);
            sketch.node(owner);
            for (Offer offer : plain.of(position.capability())) {
                deeds.computeIfAbsent(deed(owner, offer), key -> new LinkedHashMap<>())
                        .putIfAbsent(offer.guard(), new Made(owner, offer));
            }
        }
    }

    Diagram diagram() {
        Set<Name> offeredBonds = new HashSet<>();
        deeds.forEach((deed, byGuard) -> {
            List<List<Guard>> lines = GuardContingencies.independentGroups(byGuard.keySet());
            Made made = byGuard.values().iterator().next();
            if (made.offer instanceof Offer.Building) {
                if (lines.size() > 1) {
                    throw redundant(byGuard.getOrDefault(lines.get(1).get(0), made));
                }
                offeredBonds.add(deed.subject);
            }
            lines.forEach(alternatives -> contingencies.allowUnder(alternatives, line(made.owner, made.offer)));
        });
        for (Name name : List.copyOf(sketch.names())) {
            if (!offeredBonds.contains(name) && !Collections.disjoint(name.parts(), positioned)) {
                forbid(name);
            }
        }
        return sketch.diagram();
    }

    private static Deed deed(Name owner, Offer offer) {
        if (offer instanceof Offer.Building building) {
            return new Deed(offer.kind(), building.resultName(owner), "");
        }
        Object object = offer instanceof Offer.Conversion conversion
                ? conversion.products().counts()
                : ((Offer.Cleavage) offer).target();
        return new Deed(offer.kind(), owner, object);
    }

    private String line(Name owner, Offer offer) {
        if (offer instanceof Offer.Building building) {
            return sketch.node(building.resultName(owner));
        }
        String from = sketch.node(owner);
        if (offer instanceof Offer.Cleavage cleavage) {
            return sketch.add(Reaction.of(
                    sketch.numbered("cleavage"), ReactionKind.CLEAVAGE, from, sketch.node(cleavage.target())));
        }
        Offer.Conversion conversion = (Offer.Conversion) offer;
        List<String> products = products(owner, conversion);
        ReactionKind kind = conversion.lossless()
                ? ReactionKind.PRODUCTION
                : products.isEmpty() ? ReactionKind.DEGRADATION : ReactionKind.CONVERSION;
        return sketch.add(Reaction.of(sketch.numbered(Keywords.of(kind)), kind, from, null)
                .withProducts(products));
    }

    private List<String> products(Name owner, Offer.Conversion conversion) {
        List<String> products = new ArrayList<>();
        conversion.products().counts().forEach((name, count) -> {
            if (products.size() + count > Limits.ELEMENTS) {
                throw new LimitException(String.format(
                        Locale.ROOT,
                        "A line lists each product once for each copy, and one from %s would pass the limit of %,d.",
                        owner,
                        Limits.ELEMENTS));
            }
            products.addAll(Collections.nCopies(count.intValue(), sketch.node(name)));
        });
        return products;
    }

    /** A compound is drawn only as a line's bullet, and a line that contradicts itself gives its ends no offer. */
    private void forbid(Name compound) {
        String line = sketch.node(compound);
        sketch.contingency(ContingencyKind.REQUIREMENT, compound, line);
        sketch.contingency(ContingencyKind.INHIBITION, compound, line);
        sketch.annotate(line, "The term names this compound, but no offer forms it, so its line is never allowed.");
    }

    private static InexpressibleException redundant(Made made) {
        return new InexpressibleException(
                made.owner,
                made.offer,
                "asks for more than another offer of the same bond does. A bond has one line, which keeps only the one"
                        + " that asks for less. Remove this one.");
    }
}
