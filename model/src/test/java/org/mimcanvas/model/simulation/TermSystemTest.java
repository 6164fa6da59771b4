package org.mimcanvas.model.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.text.TermParser;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.ReactionSystem;
import org.mimcanvas.model.network.Situation;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.model.simulation.states.StateSpace;
import org.mimcanvas.model.simulation.states.Wording;

class TermSystemTest {
    static List<String> finiteTerms() {
        return Cases.termNames().stream()
                .filter(name -> Cases.termAnswer(name).has("states"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("finiteTerms")
    void hasTheStatesOfTheCaseListedOrNot(String name) {
        Term term = TermParser.parse(Cases.termText(name));
        Cases.Answer answer = Cases.termAnswer(name);
        for (ReactionSystem system : List.of(new TermSystem(term), TermSystem.list(term, 100, Progress.NONE))) {
            StateSpace space = explore(system);
            assertThat(space.complete()).isTrue();
            assertThat(space.size()).isEqualTo(answer.count("states"));
            assertThat(space.transitions()).isEqualTo(answer.count("transitions"));
            assertThat(space.deadlocks()).isEqualTo(answer.count("deadlocks"));
        }
    }

    @Test
    void takesTheTwoSidesOfABindingAsOneReactionOfRateOne() {
        Network network = list("3*{->B {}}.A | 2*{->A {}}.B");
        Situation start = new Situation(network, network.initial());
        assertThat(start.allowed())
                .singleElement()
                .extracting(start::propensity)
                .isEqualTo(6.0);
        assertThat(network.reactions())
                .extracting(reaction -> Wording.reaction(network, reaction))
                .containsExactly("A + B -> A:B", "A:B -> A + B");
    }

    @Test
    void wantsASecondCopyOfAProducerThatIsItsOwnPromoter() {
        assertThat(explore(list("{(A;) -o> (B)}.A")).deadlocks()).isOne();
        Network two = list("2*{(A;) -o> (B)}.A");
        assertThat(new Situation(two, two.initial()).allowed()).hasSize(1);
    }

    @Test
    void countsSpeciesOfOneNameAsOneNode() {
        Network network = list("{-*> (0)}.A | 2*A");
        assertThat(network.speciesCount()).isEqualTo(2);
        assertThat(network.nodes()).extracting(Tally::name).containsExactly("A");
        assertThat(new Situation(network, network.initial()).total(0)).isEqualTo(3);
    }

    @Test
    void runsInfinitelyManySpeciesThatItCannotList() {
        String polymer = "rec x.{->B x}.A | 3*B";
        String endless = "rec x.{=>p x + =>q x}.A";
        assertThat(explore(new TermSystem(TermParser.parse(polymer))).complete())
                .isTrue();
        assertThatThrownBy(() -> list(endless))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("--max-species");
        StateSpace space = StateSpace.explore(
                new TermSystem(TermParser.parse(endless)), new StateSpace.Bounds(1000, 50), Progress.NONE);
        assertThat(space.limit().orElseThrow()).contains("50 species");
    }

    @Test
    void refusesAStepWithTooManyProducts() {
        assertThatThrownBy(() -> list("{-o> (1000000000*B)}.A")).isInstanceOf(LimitException.class);
    }

    private static Network list(String term) {
        return TermSystem.list(TermParser.parse(term), 100, Progress.NONE);
    }

    private static StateSpace explore(ReactionSystem system) {
        return StateSpace.explore(system, StateSpace.Bounds.DEFAULT, Progress.NONE);
    }
}
