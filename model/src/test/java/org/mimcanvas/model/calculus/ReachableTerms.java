package org.mimcanvas.model.calculus;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.mimcanvas.model.calculus.congruence.Congruence;
import org.mimcanvas.model.calculus.reduction.Reducer;

/** The states of a term by plain breadth-first use of the reducer. */
record ReachableTerms(List<Term> states, int transitions, int deadlocks, boolean complete, Congruence congruence) {
    static ReachableTerms of(Term term, int limit) {
        Reducer reducer = new Reducer(term);
        List<Term> states = new ArrayList<>(List.of(reducer.initial()));
        Set<Set<Term.Item>> seen =
                new HashSet<>(Set.of(Set.copyOf(reducer.initial().items())));
        int transitions = 0;
        int deadlocks = 0;
        int done = 0;
        for (; done < states.size() && states.size() <= limit; done++) {
            Term state = states.get(done);
            Set<Set<Term.Item>> successors = new HashSet<>();
            reducer.enabled(state).stream()
                    .map(step -> reducer.apply(state, step))
                    .forEach(next -> {
                        successors.add(Set.copyOf(next.items()));
                        if (seen.add(Set.copyOf(next.items()))) {
                            states.add(next);
                        }
                    });
            transitions += successors.size();
            deadlocks += successors.isEmpty() ? 1 : 0;
        }
        return new ReachableTerms(states, transitions, deadlocks, done == states.size(), Congruence.within(term));
    }

    /** The states without their capabilities; none if they are not all known. */
    Set<Map<Name, Long>> names() {
        return complete ? states.stream().map(Term::counts).collect(Collectors.toSet()) : Set.of();
    }

    boolean clashes() {
        Map<Name, Capability> first = new HashMap<>();
        return states.stream()
                .flatMap(state -> state.items().stream().map(Term.Item::molecule))
                .anyMatch(each -> !congruence.holds(
                        first.computeIfAbsent(each.name(), name -> each.capability()), each.capability()));
    }
}
