package org.mimcanvas.model.calculus.consistency;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.reduction.Reducer;
import org.mimcanvas.model.calculus.reduction.Reduction;

/**
 * The species and reductions that a term would have if molecules never ran out and inhibitors could always be got rid
 * of. They include those of every run, and are often finite where the states are not.
 */
final class PossibleReductions {
    private static final int MOST_REDUCTIONS = 100_000;

    final Map<Name, List<Molecule>> species = new LinkedHashMap<>();
    final List<Reduction> reductions = new ArrayList<>();

    private final Reducer reducer;
    private final Set<Molecule> seen = new HashSet<>();
    private final Deque<Molecule> pending = new ArrayDeque<>();
    private final Map<Name, List<Molecule>> suitors = new HashMap<>();
    private final Map<Name, List<Reduction>> awaitingPromoter = new HashMap<>();

    /** Those whose compact guards the species so far do not meet. They are tried again when nothing else is left. */
    private List<Reduction> postponed = new ArrayList<>();

    private int considered;

    private PossibleReductions(Reducer reducer) {
        this.reducer = reducer;
    }

    /** Empty if it is too large, as a polymer's is. */
    static Optional<PossibleReductions> of(Reducer reducer, Progress progress) {
        PossibleReductions closure = new PossibleReductions(reducer);
        closure.reach(reducer.initial());
        try {
            while (!closure.pending.isEmpty() && closure.considered <= MOST_REDUCTIONS) {
                progress.report(Progress.UNKNOWN, "Listing species");
                closure.add(closure.pending.remove());
                if (closure.pending.isEmpty()) {
                    closure.retry();
                }
            }
        } catch (LimitException e) {
            return Optional.empty();
        }
        return closure.pending.isEmpty() ? Optional.of(closure) : Optional.empty();
    }

    private void add(Molecule molecule) {
        Name name = molecule.name();
        species.computeIfAbsent(name, key -> new ArrayList<>()).add(molecule);
        List<Reduction> found = new ArrayList<>(reducer.alone(molecule));
        suitors.getOrDefault(name, List.of()).forEach(suitor -> found.addAll(reducer.between(suitor, molecule)));
        for (Name wanted : reducer.partners(molecule)) {
            suitors.computeIfAbsent(wanted, key -> new ArrayList<>()).add(molecule);
            species.getOrDefault(wanted, List.of())
                    .forEach(partner -> found.addAll(reducer.between(molecule, partner)));
        }
        considered += found.size();
        found.addAll(awaitingPromoter.getOrDefault(name, List.of()));
        awaitingPromoter.remove(name);
        found.forEach(this::consider);
    }

    private void retry() {
        List<Reduction> again = postponed;
        postponed = new ArrayList<>();
        again.forEach(this::consider);
    }

    private void consider(Reduction reduction) {
        if (reduction.reactants().stream()
                .anyMatch(each -> reduction.guard().inhibitors().contains(each.name()))) {
            return;
        }
        for (Name promoter : reduction.guard().promoters()) {
            if (!species.containsKey(promoter)) {
                awaitingPromoter
                        .computeIfAbsent(promoter, key -> new ArrayList<>())
                        .add(reduction);
                return;
            }
        }
        if (!reduction.guard().isPlain()
                && !reduction
                        .guard()
                        .isMet(
                                species.keySet(),
                                Term.of(reduction.reactants()).counts().keySet())) {
            postponed.add(reduction);
            return;
        }
        reductions.add(reduction);
        reach(reduction.products());
    }

    private void reach(Term term) {
        term.items().stream().map(Term.Item::molecule).filter(seen::add).forEach(pending::add);
    }
}
