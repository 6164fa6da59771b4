package org.mimcanvas.model.calculus.guard;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.calculus.Guard;
import org.mimcanvas.model.calculus.Name;

/** Looks for one way to meet a guard that does not contradict itself, by backtracking over its choices of guards. */
public final class Satisfiability {
    private static final int MOST_TRIES = 100_000;

    private int tries;

    private Satisfiability() {}

    /** Whether some state meets the guard. Throws a {@link LimitException} if its choices are too entangled to tell. */
    public static boolean holds(Guard guard) {
        if (guard.isPlain()) {
            return guard.promoters().isEmpty()
                    || guard.inhibitors().isEmpty()
                    || Collections.disjoint(new HashSet<>(guard.promoters()), guard.inhibitors());
        }
        return new Satisfiability().search(guard) != null;
    }

    /** The promoters of one such way, so that a state of just these meets the guard; null if there is none. */
    static @Nullable Set<Name> promoters(Guard guard) {
        return new Satisfiability().search(guard);
    }

    private @Nullable Set<Name> search(Guard guard) {
        Deque<Iterator<Guard>> open = new ArrayDeque<>(List.of(List.of(guard).iterator()));
        while (!open.isEmpty()) {
            if (!open.element().hasNext()) {
                open.pop();
                continue;
            }
            Guard next = open.element().next();
            Set<Name> promoters = apartFromChoices(next);
            if (promoters != null) {
                Guard.Either unmet = firstUnmet(next, promoters);
                if (unmet == null) {
                    return promoters;
                }
                open.push(unmet.options().stream()
                        .map(option -> Guard.all(List.of(next.without(unmet), option)))
                        .iterator());
            }
        }
        return null;
    }

    private static Guard.@Nullable Either firstUnmet(Guard guard, Set<Name> state) {
        for (Guard.Clause clause : guard.clauses()) {
            if (clause instanceof Guard.Either either
                    && either.options().stream().noneMatch(option -> option.isMet(state, state))) {
                return either;
            }
        }
        return null;
    }

    private @Nullable Set<Name> apartFromChoices(Guard guard) {
        if (++tries > MOST_TRIES) {
            throw new LimitException("A guard's choices are too entangled to tell whether any state meets it.");
        }
        Set<Name> inhibitors = new HashSet<>(guard.inhibitors());
        Predicate<Name> free = name -> !inhibitors.contains(name)
                && guard.clauses().stream()
                        .noneMatch(clause -> clause instanceof Guard.NoneOf none
                                && none.set().contains(name));
        Set<Name> promoters = new HashSet<>(guard.promoters());
        for (Guard.Clause clause : guard.clauses()) {
            if (clause instanceof Guard.AnyOf any) {
                promoters.add(any.set().names().stream()
                        .filter(free)
                        .findFirst()
                        .orElse(any.set().names().get(0)));
            }
        }
        return promoters.stream().allMatch(free) ? promoters : null;
    }
}
