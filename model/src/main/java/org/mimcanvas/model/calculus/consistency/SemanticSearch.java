package org.mimcanvas.model.calculus.consistency;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Position;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.congruence.Congruence;
import org.mimcanvas.model.calculus.reduction.Reducer;
import org.mimcanvas.model.calculus.reduction.Reduction;

/**
 * Looks for two reachable molecules of one name whose capabilities differ. The {@link PossibleReductions} says which names could
 * clash at all, and a breadth-first search of their {@link Slice} whether they do.
 */
final class SemanticSearch {
    private static final long BYTES_PER_STATE = 150;

    private record Sighting(Molecule molecule, PackedState state) {}

    private final Term term;
    private final int maxStates;
    private final Progress progress;
    private final Reducer reducer;
    private final Congruence congruence;
    private final Map<Name, Sighting> firstSeen = new HashMap<>();

    SemanticSearch(Term term, int maxStates, Progress progress) {
        this.term = term;
        this.maxStates = maxStates;
        this.progress = progress;
        reducer = new Reducer(term);
        congruence = Congruence.within(term);
    }

    Verdict verdict() {
        Witness atOnce = sight(reducer.initial(), new PackedState(new TreeMap<>(), null, null));
        if (atOnce != null) {
            return Verdict.failure(atOnce);
        }
        Optional<PossibleReductions> closure = PossibleReductions.of(reducer, progress);
        Slice slice =
                closure.map(all -> Slice.of(all.reductions, suspects(all))).orElse(Slice.WHOLE);
        try {
            Witness witness = search(new SliceSuccessors(reducer, slice));
            return witness == null ? Verdict.HOLDS : Verdict.failure(witness);
        } catch (LimitException e) {
            return Verdict.undecided(String.valueOf(e.getMessage()));
        }
    }

    private Set<Name> suspects(PossibleReductions closure) {
        Set<Name> suspects = new HashSet<>();
        closure.species.forEach((name, variants) -> {
            if (variants.stream().anyMatch(variant -> differ(variant, variants.get(0)))) {
                suspects.add(name);
            }
        });
        return suspects;
    }

    private @Nullable Witness search(SliceSuccessors moves) {
        PackedState initial = moves.initial();
        Witness witness = null;
        Set<PackedState> seen = new HashSet<>(List.of(initial));
        Deque<PackedState> pending = new ArrayDeque<>(seen);
        long bytes = 0;
        for (int done = 0; witness == null && !pending.isEmpty(); done++) {
            if (done % 256 == 255) {
                progress.report(Progress.UNKNOWN, String.format(Locale.ROOT, "%,d states", seen.size()));
            }
            checkLimits(seen.size(), bytes, moves);
            for (PackedState next : moves.from(pending.remove())) {
                witness = witness != null ? witness : sight(next.products(), next);
                if (seen.add(next)) {
                    pending.add(next);
                    bytes += next.bytes();
                }
            }
        }
        return witness;
    }

    private void checkLimits(int states, long bytes, SliceSuccessors moves) {
        if (states > maxStates || bytes > BYTES_PER_STATE * Math.max(maxStates, Limits.STATES)) {
            throw new LimitException(String.format(
                    Locale.ROOT,
                    "No clash is in the first %,d states, where the search reached its limit (--max-states).",
                    Math.min(states, maxStates)));
        }
        if (moves.speciesCount() > Limits.SPECIES) {
            throw new LimitException(String.format(
                    Locale.ROOT, "No clash is among the first %,d species, which is the limit.", Limits.SPECIES));
        }
    }

    private @Nullable Witness sight(Term molecules, PackedState state) {
        for (Term.Item item : molecules.items()) {
            Molecule molecule = item.molecule();
            Sighting first = firstSeen.computeIfAbsent(molecule.name(), name -> new Sighting(molecule, state));
            if (differ(first.molecule, molecule)) {
                List<Reduction> one = first.state.run();
                List<Reduction> other = state.run();
                Witness.Clash clash =
                        Witness.Clash.of(origin(first.molecule, one), origin(molecule, other), congruence);
                return new Witness.Reached(clash, one, other);
            }
        }
        return null;
    }

    private boolean differ(Molecule one, Molecule other) {
        return !congruence.holds(one.capability(), other.capability());
    }

    /** The position that the molecule's capability comes from, as in the proof of the paper's proposition. */
    private Position origin(Molecule molecule, List<Reduction> run) {
        Map<Molecule, Position> origins = new HashMap<>();
        term.present().forEach(item -> note(Position.top(item.molecule()), item.molecule(), origins));
        for (Reduction step : run) {
            Position owner = Objects.requireNonNull(origins.get(step.reactants().get(0)));
            if (step.offer() instanceof Offer.Building building) {
                origins.putIfAbsent(step.products().items().get(0).molecule(), owner.result(building));
            } else if (step.offer() instanceof Offer.Conversion conversion) {
                for (Term.Item item : conversion.products().present()) {
                    note(owner.product(conversion, item.molecule()), item.molecule(), origins);
                }
            }
        }
        return Objects.requireNonNull(origins.get(molecule));
    }

    private void note(Position position, Molecule written, Map<Molecule, Position> origins) {
        if (origins.putIfAbsent(reducer.species(written), position) == null) {
            written.parts().forEach(part -> note(position.part(part), part, origins));
        }
    }
}
