package org.mimcanvas.model.calculus.consistency;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.NameSet;
import org.mimcanvas.model.calculus.reduction.Reduction;

/**
 * The cone of influence of some suspect names: the reductions that can make one, the species that those depend on, the
 * reductions that change such a species, and so on. No other reduction need ever fire to reach a suspect, and no other
 * species need be counted, which often leaves finitely many states of infinitely many.
 */
final class Slice {
    static final Slice WHOLE = new Slice(null, Set.of());

    private final @Nullable Set<Name> counted;
    private final Set<Name> suspects;

    private Slice(@Nullable Set<Name> counted, Set<Name> suspects) {
        this.counted = counted;
        this.suspects = suspects;
    }

    static Slice of(List<Reduction> reductions, Set<Name> suspects) {
        Map<Name, List<Reduction>> changing = new HashMap<>();
        Deque<Reduction> pending = new ArrayDeque<>();
        for (Reduction reduction : reductions) {
            change(reduction).forEach((species, by) -> {
                changing.computeIfAbsent(species.name(), key -> new ArrayList<>())
                        .add(reduction);
                if (by > 0 && suspects.contains(species.name())) {
                    pending.add(reduction);
                }
            });
        }
        Set<Name> counted = new HashSet<>();
        Set<NameSet> sets = new HashSet<>();
        while (!pending.isEmpty()) {
            Reduction reduction = pending.remove();
            List<Name> read = new ArrayList<>();
            reduction.guard().forEach(read::add, set -> read.addAll(sets.add(set) ? set.names() : List.of()));
            reduction.reactants().forEach(reactant -> read.add(reactant.name()));
            read.stream().filter(counted::add).forEach(name -> pending.addAll(changing.getOrDefault(name, List.of())));
        }
        return new Slice(counted, suspects);
    }

    /** By how much it changes each count that it changes. */
    static Map<Molecule, Long> change(Reduction reduction) {
        Map<Molecule, Long> change = new LinkedHashMap<>();
        reduction.reactants().forEach(reactant -> change.merge(reactant, -1L, Long::sum));
        reduction.products().items().forEach(item -> change.merge(item.molecule(), item.count(), Long::sum));
        change.values().removeIf(by -> by == 0);
        return change;
    }

    boolean counts(Name name) {
        return counted == null || counted.contains(name);
    }

    boolean holds(Reduction reduction) {
        return change(reduction).entrySet().stream()
                .anyMatch(each -> counts(each.getKey().name())
                        || (each.getValue() > 0
                                && suspects.contains(each.getKey().name())));
    }
}
