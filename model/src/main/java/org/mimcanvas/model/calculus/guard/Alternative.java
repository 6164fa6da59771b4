package org.mimcanvas.model.calculus.guard;

import java.util.List;
import java.util.stream.IntStream;

/** One way to meet a guard, over numbered names: those that must be in the rest, and those that must be nowhere. */
public record Alternative(IndexSet promoters, IndexSet inhibitors) {
    public static Alternative inhibitedBy(IntStream numbers) {
        return new Alternative(IndexSet.EMPTY, IndexSet.of(numbers));
    }

    public static Alternative promotedBy(int number) {
        return new Alternative(IndexSet.of(number), IndexSet.EMPTY);
    }

    static Alternative all(List<Alternative> parts) {
        return new Alternative(
                IndexSet.of(parts.stream().flatMapToInt(part -> part.promoters.stream())),
                IndexSet.of(parts.stream().flatMapToInt(part -> part.inhibitors.stream())));
    }

    Alternative and(Alternative other) {
        return new Alternative(promoters.union(other.promoters), inhibitors.union(other.inhibitors));
    }

    public Alternative withoutPromoter(int number) {
        return promoters.contains(number)
                ? new Alternative(IndexSet.of(promoters.stream().filter(each -> each != number)), inhibitors)
                : this;
    }

    boolean contradictsItself() {
        return inhibitors.size() > 0 && promoters.stream().anyMatch(inhibitors::contains);
    }

    boolean asksForAllOf(Alternative other) {
        return promoters.includes(other.promoters) && inhibitors.includes(other.inhibitors);
    }

    int size() {
        return promoters.size() + inhibitors.size();
    }
}
