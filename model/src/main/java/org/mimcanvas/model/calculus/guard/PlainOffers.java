package org.mimcanvas.model.calculus.guard;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.calculus.Capability;
import org.mimcanvas.model.calculus.Guard;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.TermContents;

/** Spells compact offers out as the paper's, for the styles and the readers that have no abbreviations. */
public final class PlainOffers {
    private static final long MOST_NAMES = 10_000_000;
    private static final String WAY_OUT = " Use the compact style (--style compact), which does not spell them out.";

    private final IdentityHashMap<Guard, List<Guard>> known = new IdentityHashMap<>();
    private long namesHeld;

    /** Spells out all of a term now, so that one that is past the limits is refused before any of it is written. */
    public static PlainOffers of(Term term) {
        PlainOffers plain = new PlainOffers();
        long halves = 0;
        for (Capability capability : new TermContents(term).capabilities()) {
            for (Offer offer : capability.offers()) {
                if (!offer.guard().isPlain()) {
                    // A bond is offered from both sides, and counts once.
                    halves += (offer instanceof Offer.Binding ? 1 : 2) * names(plain.guards(offer));
                    requireAtMost(halves / 2);
                }
            }
        }
        return plain;
    }

    /** Throws a {@link LimitException} where they are too many. */
    public List<Offer> of(Capability capability) {
        List<Offer> offers = new ArrayList<>(capability.offers().size());
        for (Offer offer : capability.offers()) {
            if (offer.guard().isPlain()) {
                offers.add(offer);
            } else {
                guards(offer).forEach(guard -> offers.add(offer.withGuard(guard)));
            }
        }
        return offers;
    }

    private List<Guard> guards(Offer offer) {
        return known.computeIfAbsent(offer.guard(), guard -> {
            Supplier<List<Guard>> own = guard.spelling();
            try {
                List<Guard> guards = own != null ? own.get() : spell(guard);
                if (guards.size() > Limits.OFFERS_PER_REACTION) {
                    throw new DisjunctiveForm.TooLarge();
                }
                namesHeld += names(guards);
                requireAtMost(namesHeld);
                return guards;
            } catch (DisjunctiveForm.TooLarge e) {
                throw new LimitException(
                        (offer.line() == null ? "An offer with 'any'" : "A reaction of line \"" + offer.line() + "\"")
                                + " would need more than 10,000 offers, one for each way to meet its contingencies."
                                + WAY_OUT);
            }
        });
    }

    private static List<Guard> spell(Guard guard) {
        Atoms atoms = Atoms.single(guard);
        Map<Integer, Name> names = new HashMap<>();
        atoms.numbers().forEach((name, number) -> names.put(number, name));
        return guards(
                atoms.alternatives(guard), number -> Objects.requireNonNull(names.get(number)), number -> List.of());
    }

    /** Takes the name that each number stands for, and the further names that are inhibitors wherever it is one. */
    public static List<Guard> guards(
            List<Alternative> alternatives, IntFunction<Name> name, IntFunction<List<Name>> alsoInhibiting) {
        Map<IndexSet, List<Name>> inhibitors = new HashMap<>();
        List<Guard> guards = new ArrayList<>();
        long count = 0;
        for (Alternative alternative : alternatives) {
            List<Name> absent = inhibitors.computeIfAbsent(alternative.inhibitors(), numbers -> {
                Set<Name> names = new TreeSet<>();
                numbers.stream().forEach(number -> {
                    names.add(name.apply(number));
                    names.addAll(alsoInhibiting.apply(number));
                });
                return List.copyOf(names);
            });
            count += absent.size();
            requireAtMost(count);
            guards.add(Guard.of(alternative.promoters().stream().mapToObj(name).toList(), absent));
        }
        return guards;
    }

    private static long names(List<Guard> guards) {
        long names = 0;
        for (Guard guard : guards) {
            names += guard.promoters().size() + guard.inhibitors().size();
        }
        return names;
    }

    private static void requireAtMost(long names) {
        if (names > MOST_NAMES) {
            throw new LimitException("The term would name more than 10,000,000 promoters and inhibitors." + WAY_OUT);
        }
    }
}
