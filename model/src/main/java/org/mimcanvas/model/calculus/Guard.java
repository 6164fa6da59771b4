package org.mimcanvas.model.calculus;

import java.util.Collection;
import java.util.List;
import java.util.TreeSet;

/** An offer's contingencies (ν, ι). Both are sets, held sorted. */
public record Guard(List<Name> promoters, List<Name> inhibitors) {
    public static final Guard NONE = new Guard(List.of(), List.of());

    public Guard {
        promoters = sortedSet(promoters);
        inhibitors = sortedSet(inhibitors);
    }

    public static Guard of(Collection<Name> promoters, Collection<Name> inhibitors) {
        return promoters.isEmpty() && inhibitors.isEmpty()
                ? NONE
                : new Guard(List.copyOf(promoters), List.copyOf(inhibitors));
    }

    public boolean isEmpty() {
        return promoters.isEmpty() && inhibitors.isEmpty();
    }

    private static List<Name> sortedSet(List<Name> names) {
        return List.copyOf(names.size() < 2 ? names : new TreeSet<>(names));
    }
}
