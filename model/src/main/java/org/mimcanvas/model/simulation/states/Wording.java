package org.mimcanvas.model.simulation.states;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.mimcanvas.model.base.Prose;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.ReactionSystem;
import org.mimcanvas.model.network.State;

/** States and steps as the user reads them. */
public final class Wording {
    private Wording() {}

    /** As a term without its capabilities, such as {@code 2*A | A:B}. */
    public static String state(ReactionSystem system, State state) {
        return state.size() == 0 ? "0" : String.join(" | ", molecules(system, state));
    }

    /** Each species that is present, with its count unless that is 1. */
    public static List<String> molecules(ReactionSystem system, State state) {
        return IntStream.range(0, state.size())
                .mapToObj(i -> counted(state.countAt(i), system.name(state.speciesAt(i))))
                .toList();
    }

    /** Such as {@code A + B -> A:B}. */
    public static String reaction(ReactionSystem system, NetworkReaction reaction) {
        return side(system, reaction.reactants()) + " -> " + side(system, reaction.products());
    }

    /** The kind, and the line if there is one, such as {@code binding a}. */
    public static String action(NetworkReaction reaction) {
        return Keywords.of(reaction.kind()) + (reaction.line() == null ? "" : " " + reaction.line());
    }

    /** The figures of a search, on one line. */
    public static String summary(StateSpace space) {
        return Prose.count(space.size(), "state") + ", " + Prose.count(space.transitions(), "transition") + ", "
                + Prose.count(space.deadlocks(), "dead state") + (space.complete() ? "" : " so far");
    }

    private static String side(ReactionSystem system, List<Integer> species) {
        Map<Integer, Long> counts = new LinkedHashMap<>();
        species.forEach(each -> counts.merge(each, 1L, Long::sum));
        StringJoiner text = new StringJoiner(" + ").setEmptyValue("0");
        counts.forEach((each, count) -> text.add(counted(count, system.name(each))));
        return text.toString();
    }

    private static String counted(long count, String name) {
        return count == 1 ? name : count + "*" + name;
    }
}
