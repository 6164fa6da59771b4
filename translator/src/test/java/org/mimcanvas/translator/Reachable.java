package org.mimcanvas.translator;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mimcanvas.model.network.ReactionSystem;
import org.mimcanvas.model.network.Situation;
import org.mimcanvas.model.network.State;

/** The states of a reaction system and the steps between them, by the plain definitions. */
public final class Reachable {
    private Reachable() {}

    /** The successors of each of the first {@code limit} states, breadth first. */
    public static Map<State, Set<State>> of(ReactionSystem system, int limit) {
        Map<State, Set<State>> successors = new LinkedHashMap<>();
        Deque<State> pending = new ArrayDeque<>(List.of(system.initial()));
        while (!pending.isEmpty() && successors.size() < limit) {
            State state = pending.remove();
            if (!successors.containsKey(state)) {
                Set<State> next = new LinkedHashSet<>();
                new Situation(system, state).allowed().forEach(reaction -> next.add(state.after(reaction)));
                successors.put(state, next);
                pending.addAll(next);
            }
        }
        return successors;
    }
}
