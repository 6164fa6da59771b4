package org.mimcanvas.model.calculus.consistency;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.reduction.OfferObstacles;
import org.mimcanvas.model.calculus.reduction.Reducer;
import org.mimcanvas.model.calculus.reduction.Reduction;

/** The successors of a state within a slice. Each reduction is worked out once, as a change of numbered counts. */
final class SliceSuccessors {
    private record Move(Reduction reduction, Map<Integer, Long> change) {}

    private final Reducer reducer;
    private final Slice slice;
    private final List<Molecule> species = new ArrayList<>();
    private final Map<Molecule, Integer> numbers = new HashMap<>();
    private final Map<List<Molecule>, List<Move>> byReactants = new HashMap<>();

    SliceSuccessors(Reducer reducer, Slice slice) {
        this.reducer = reducer;
        this.slice = slice;
    }

    int speciesCount() {
        return species.size();
    }

    PackedState initial() {
        SortedMap<Integer, Long> counts = new TreeMap<>();
        reducer.initial().items().stream()
                .filter(item -> slice.counts(item.molecule().name()))
                .forEach(item -> counts.put(number(item.molecule()), item.count()));
        return new PackedState(counts, null, null);
    }

    List<PackedState> from(PackedState state) {
        SortedMap<Integer, Long> counts = state.counts();
        Map<Name, Long> byName = new HashMap<>();
        counts.forEach((number, count) -> byName.merge(species.get(number).name(), count, SliceSuccessors::sum));
        List<Move> moves = new ArrayList<>();
        counts.forEach((number, count) -> {
            Molecule owner = species.get(number);
            moves.addAll(of(List.of(owner)));
            for (int other : counts.keySet()) {
                Molecule partner = species.get(other);
                if ((other != number || count > 1) && reducer.partners(owner).contains(partner.name())) {
                    moves.addAll(of(List.of(owner, partner)));
                }
            }
        });
        List<PackedState> next = new ArrayList<>();
        for (Move move : moves) {
            Offer offer = move.reduction.offer();
            if (offer == null
                    || OfferObstacles.allow(
                            byName, move.reduction.reactants().get(0).name(), offer)) {
                SortedMap<Integer, Long> changed = new TreeMap<>(counts);
                move.change.forEach((number, by) -> changed.merge(number, by, SliceSuccessors::sum));
                next.add(new PackedState(changed, state, move.reduction));
            }
        }
        return next;
    }

    private static long sum(long count, long by) {
        if (count + by < 0) {
            throw new LimitException("A count has passed the limit of " + Long.MAX_VALUE + ".");
        }
        return count + by;
    }

    private List<Move> of(List<Molecule> reactants) {
        return byReactants.computeIfAbsent(reactants, key -> {
            List<Reduction> reductions =
                    key.size() == 1 ? reducer.alone(key.get(0)) : reducer.between(key.get(0), key.get(1));
            return reductions.stream().filter(slice::holds).map(this::move).toList();
        });
    }

    private Move move(Reduction reduction) {
        Map<Integer, Long> change = new TreeMap<>();
        Slice.change(reduction).forEach((molecule, by) -> {
            if (slice.counts(molecule.name())) {
                change.put(number(molecule), by);
            }
        });
        return new Move(reduction, change);
    }

    private int number(Molecule molecule) {
        return numbers.computeIfAbsent(molecule, key -> {
            species.add(key);
            return species.size() - 1;
        });
    }
}
