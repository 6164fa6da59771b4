package org.mimcanvas.translator.term;

import java.util.List;

/** One alternative of a disjunctive form: the species that must be in the rest, and those that must be nowhere. */
record Alternative(SpeciesSet promoters, SpeciesSet inhibitors) {
    static Alternative promotedBy(int species) {
        return new Alternative(SpeciesSet.of(species), SpeciesSet.EMPTY);
    }

    static Alternative all(List<Alternative> parts) {
        return new Alternative(
                SpeciesSet.of(parts.stream().flatMapToInt(part -> part.promoters.stream())),
                SpeciesSet.of(parts.stream().flatMapToInt(part -> part.inhibitors.stream())));
    }

    Alternative and(Alternative other) {
        return new Alternative(promoters.union(other.promoters), inhibitors.union(other.inhibitors));
    }

    Alternative withoutPromoter(int species) {
        return promoters.contains(species)
                ? new Alternative(SpeciesSet.of(promoters.stream().filter(each -> each != species)), inhibitors)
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
