package org.mimcanvas.model.diagram.check;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;

/** Short ways to write the diagrams of these tests. */
final class Diagrams {
    /** Three species, with A bound to B and A phosphorylated. */
    static final Diagram BASE = Diagram.of(
            Species.of("A"),
            Species.of("B"),
            Species.of("C"),
            binding("AB", "A", "B"),
            Reaction.modification("pA", "P", "A"));

    private Diagrams() {}

    static Reaction binding(String id, String from, String to) {
        return Reaction.of(id, ReactionKind.BINDING, from, to);
    }

    static Reaction conversion(String id, String from, String... products) {
        return Reaction.of(id, ReactionKind.CONVERSION, from, null).withProducts(List.of(products));
    }

    static Contingency inhibition(String id, String from, String to) {
        return Contingency.of(id, ContingencyKind.INHIBITION, from, to);
    }

    static Contingency stimulation(String id, String from, String to) {
        return Contingency.of(id, ContingencyKind.STIMULATION, from, to);
    }

    static Species feature(String id, String name, String owner) {
        return Species.of(id, SpeciesKind.FEATURE).withName(name).withOwner(owner);
    }

    /** Lines named n1, n2 and so on, each made from its id and the one before. */
    static Diagram chain(String first, int length, BiFunction<String, String, Line> next) {
        return BASE.withAll(IntStream.rangeClosed(1, length)
                .mapToObj(i -> next.apply("n" + i, i == 1 ? first : "n" + (i - 1)))
                .toList());
    }
}
