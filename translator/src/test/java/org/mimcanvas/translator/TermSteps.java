package org.mimcanvas.translator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.reduction.Reducer;
import org.mimcanvas.model.calculus.reduction.Reduction;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.Situation;
import org.mimcanvas.model.network.State;
import org.mimcanvas.translator.term.WholeTerm;

/** Compares the reductions of a term, as the reducer finds them, with the steps of its network. */
public final class TermSteps {
    private final WholeTerm whole;
    private final Reducer reducer;

    private TermSteps(WholeTerm whole) {
        this.whole = whole;
        reducer = new Reducer(whole.term());
    }

    /** In the first so many states, and also with another encounter pending, which must open up no step of its own. */
    public static void assertSameAs(Network network, WholeTerm whole, int states) {
        TermSteps steps = new TermSteps(whole);
        Reachable.of(network, states)
                .forEach((state, successors) -> assertThat(steps.from(state)).isEqualTo(successors));
    }

    public static void assertSameAt(Network network, WholeTerm whole, State state) {
        assertThat(new TermSteps(whole).from(state))
                .isEqualTo(new Situation(network, state)
                        .allowed().stream().map(state::after).collect(Collectors.toSet()));
    }

    private Set<State> from(State state) {
        Set<State> reached = new HashSet<>();
        Term start = reducer.normal(whole.term(state));
        follow(start, false, reached);
        return reached;
    }

    private void follow(Term term, boolean aside, Set<State> reached) {
        for (Reduction step : reducer.enabled(term)) {
            Term after = reducer.apply(term, step);
            boolean goesOn = step.reactants().stream().anyMatch(each -> whole.isEncounter(each.name()));
            if (step.products().counts().keySet().stream().anyMatch(whole::isEncounter) && step.offer() != null) {
                if (goesOn || !aside) {
                    follow(after, true, reached);
                }
            } else if (!goesOn || !isWayBack(step)) {
                reached.add(state(after));
            }
        }
    }

    private static boolean isWayBack(Reduction step) {
        return step.offer() == null || step.reactants().get(0).name().kind() == Name.Kind.MODIFIED;
    }

    /** An encounter counts as the species that meet in it. */
    private State state(Term term) {
        Map<Integer, Long> counts = new HashMap<>();
        term.counts()
                .forEach((name, count) ->
                        whole.speciesIn(name).forEach(species -> counts.merge(species, count, Long::sum)));
        return State.of(counts);
    }
}
