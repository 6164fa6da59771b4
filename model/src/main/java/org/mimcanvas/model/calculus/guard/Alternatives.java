package org.mimcanvas.model.calculus.guard;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.mimcanvas.model.calculus.Guard;
import org.mimcanvas.model.calculus.Name;

/** Questions about the plain guards that compact ones stand for, answered without listing them. */
public final class Alternatives {
    /** Up to so many inhibitors are easier to read as a list than as sets. */
    private static final int LISTED_INHIBITORS = 8;

    private Alternatives() {}

    /**
     * Whether each plain guard that the parts stand for is one that the whole stands for.
     *
     * @throws DisjunctiveForm.TooLarge if they are written differently, and have too many choices to compare
     */
    public static boolean include(Set<Guard> whole, Set<Guard> parts) {
        List<Guard> others =
                parts.stream().filter(part -> !whole.contains(part)).toList();
        if (others.isEmpty()) {
            return true;
        }
        List<Guard> both = new ArrayList<>(whole);
        both.addAll(others);
        if (both.stream().allMatch(Guard::isPlain) || others.stream().anyMatch(part -> isMetAlone(part, whole))) {
            return false;
        }
        Atoms atoms = Atoms.coarsest(both, List.of());
        Set<Alternative> known = new HashSet<>();
        whole.forEach(guard -> known.addAll(atoms.alternatives(guard)));
        return others.stream().allMatch(part -> known.containsAll(atoms.alternatives(part)));
    }

    /** Whether they stand for the same plain guards. Throws as {@link #include} does. */
    public static boolean areSame(Set<Guard> some, Set<Guard> others) {
        return some.stream().noneMatch(guard -> !others.contains(guard) && isMetAlone(guard, others))
                && include(some, others)
                && include(others, some);
    }

    /** A quick proof that they differ: a state that meets the one guard, and none of the others. */
    private static boolean isMetAlone(Guard guard, Set<Guard> others) {
        Set<Name> state = Satisfiability.promoters(guard);
        return state != null && others.stream().noneMatch(other -> other.isMet(state, state));
    }

    /**
     * One of the guards that this one stands for, and that is met. Its inhibitors stay sets if they are many.
     *
     * @param available the names that may be promoters
     * @param present all names of the state
     */
    public static Guard met(Guard guard, Set<Name> available, Set<Name> present) {
        if (guard.isPlain()) {
            return guard;
        }
        Atoms atoms = Atoms.coarsest(List.of(guard), present);
        BitSet promoters = new BitSet();
        BitSet inhibitors = new BitSet();
        atoms.numbers().forEach((name, atom) -> {
            promoters.set(atom, available.contains(name));
            inhibitors.set(atom, !present.contains(name));
        });
        for (BitSet side : List.of(inhibitors, promoters)) {
            for (int atom = side.length() - 1; atom >= 0; atom = side.previousSetBit(atom - 1)) {
                side.clear(atom);
                side.set(atom, !atoms.fitsIn(guard, promoters, inhibitors));
            }
        }
        Set<Name> listed = names(atoms, inhibitors);
        List<Guard> parts = new ArrayList<>();
        if (listed.size() > LISTED_INHIBITORS) {
            guard.forEach(name -> {}, set -> {
                if (atoms.of(set).allMatch(inhibitors::get)) {
                    parts.add(Guard.noneOf(set));
                    set.names().forEach(listed::remove);
                }
            });
        }
        parts.add(Guard.of(names(atoms, promoters), listed));
        return Guard.all(parts);
    }

    private static Set<Name> names(Atoms atoms, BitSet chosen) {
        Set<Name> names = new HashSet<>(atoms.numbers().keySet());
        names.removeIf(name -> !chosen.get(atoms.of(name)));
        return names;
    }
}
