package org.mimcanvas.model.calculus.consistency;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Capability;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Position;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.TermContents;
import org.mimcanvas.model.calculus.congruence.Congruence;

/**
 * Walks a term's positions breadth first, keeping the first of each name, until two of one name differ.
 *
 * <p>The walk ends even where names are infinitely many. A name that is written nowhere in the term is nobody's
 * partner, so whatever is built on it can be built in no other way, and can clash only with what its own capability
 * builds. One visit to each capability under such a name therefore stands for all. Where each capability belongs to
 * one name, as in the term of a diagram, the cost is linear.
 */
public final class WeakConsistency {
    /** On the offers of capabilities that are followed again under another name. */
    private static final int REPEATED_OFFERS = 2 * Limits.SPECIES;

    private final Term term;
    private final Predicate<Capability> alwaysFollowed;
    private final Predicate<Offer> live;
    private final Map<Name, Position> byName = new LinkedHashMap<>();
    private final Deque<Position> pending = new ArrayDeque<>();
    private final Set<Molecule> molecules = new HashSet<>();
    private final Set<Capability> followed = new HashSet<>();
    private final Set<Capability> followedUnwritten = new HashSet<>();
    private @Nullable Set<Name> written;
    private @Nullable Congruence congruence;
    private Verdict weak = Verdict.HOLDS;
    private long repeatedOffers;

    public WeakConsistency(Term term, Progress progress) {
        this(term, capability -> false, offer -> true, progress);
    }

    /** Follows some capabilities under every name that they have, and of all offers only the live ones. */
    public WeakConsistency(Term term, Predicate<Capability> alwaysFollowed, Predicate<Offer> live, Progress progress) {
        this.term = term;
        this.live = live;
        this.alwaysFollowed = alwaysFollowed;
        withinLimits(() -> term.present().forEach(item -> visit(Position.top(item.molecule()), item.molecule())));
        for (int done = 0; !pending.isEmpty() && !weak.fails(); done++) {
            if (done % 1024 == 0) {
                progress.report(Progress.UNKNOWN, String.format(Locale.ROOT, "%,d species checked", done));
            }
            Position next = pending.remove();
            withinLimits(() -> follow(next));
        }
    }

    private void withinLimits(Runnable limited) {
        try {
            limited.run();
        } catch (LimitException e) {
            weak = weak.fails() ? weak : Verdict.undecided(String.valueOf(e.getMessage()));
        }
    }

    public Verdict weak() {
        return weak;
    }

    /** Every name that is written in the term and has a position is among them, unless the walk was cut short. */
    public Collection<Position> all() {
        return byName.values();
    }

    public @Nullable Position of(Name name) {
        return byName.get(name);
    }

    private void follow(Position position) {
        Capability capability = position.capability();
        if (capability.isEmpty() || !needsFollowing(position)) {
            return;
        }
        for (Offer offer : capability.offers()) {
            if (!live.test(offer)) {
                continue;
            }
            if (offer instanceof Offer.Building building) {
                visit(position.result(building));
            } else if (offer instanceof Offer.Conversion conversion) {
                for (Term.Item item : conversion.products().present()) {
                    visit(position.product(conversion, item.molecule()), item.molecule());
                }
            }
        }
    }

    private boolean needsFollowing(Position position) {
        Capability capability = position.capability();
        if (followed.add(capability)) {
            return true;
        }
        if (!written().contains(position.name())
                && !followedUnwritten.add(capability)
                && !alwaysFollowed.test(capability)) {
            return false;
        }
        repeatedOffers += capability.offers().size();
        if (repeatedOffers > REPEATED_OFFERS) {
            throw new LimitException(String.format(
                    Locale.ROOT,
                    "Capabilities that several species share unfold past the limit of %,d offers.",
                    REPEATED_OFFERS));
        }
        return true;
    }

    private void visit(Position position, Molecule molecule) {
        if (molecules.add(molecule)) {
            visit(position);
            molecule.parts().forEach(part -> visit(position.part(part), part));
        }
    }

    private void visit(Position position) {
        Position first = byName.putIfAbsent(position.name(), position);
        if (first == null) {
            pending.add(position);
        } else if (first.capability() != position.capability() && !weak.fails()) {
            congruence = congruence != null ? congruence : Congruence.within(term);
            if (!congruence.holds(first.capability(), position.capability())) {
                weak = Verdict.failure(Witness.Clash.of(first, position, congruence));
            }
        }
    }

    private Set<Name> written() {
        if (written == null) {
            Set<Name> names = new HashSet<>();
            TermContents inventory = new TermContents(term);
            inventory.molecules().forEach(molecule -> molecule.name().addWithParts(names));
            for (Capability capability : inventory.capabilities()) {
                for (Offer offer : capability.offers()) {
                    if (offer instanceof Offer.Binding binding) {
                        binding.partner().addWithParts(names);
                    }
                }
            }
            written = names;
        }
        return written;
    }
}
