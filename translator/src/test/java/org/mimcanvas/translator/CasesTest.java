package org.mimcanvas.translator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collection;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.congruence.Congruence;
import org.mimcanvas.model.calculus.consistency.Consistency;
import org.mimcanvas.model.calculus.text.TermParser;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.State;

class CasesTest {
    static Stream<Arguments> cases() {
        return Stream.of(Interpretation.EXPLICIT, Interpretation.COMBINATORIAL)
                .flatMap(reading -> Cases.diagramNames(reading).stream().map(name -> Arguments.of(name, reading)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void hasTheRightNetworkAndStates(String name, Interpretation interpretation) {
        Cases.Answer answer = Cases.answer(name, interpretation);
        Network network = CompiledDiagram.of(Cases.diagram(name).withInterpretation(interpretation))
                .network(Progress.NONE);
        assertThat(network.speciesCount()).isEqualTo(answer.count("species"));
        assertThat(network.reactions().size()).isEqualTo(answer.count("reactions"));
        assertThat(network.reactions().stream()
                        .mapToDouble(NetworkReaction::ways)
                        .sum())
                .isCloseTo(answer.number("ways"), within(1e-9));
        assertThat(network.truncated()).isEqualTo(answer.flag("truncated"));
        if (answer.has("states")) {
            Collection<Set<State>> successors = Reachable.of(network, 1000).values();
            assertThat(successors).hasSize(answer.count("states"));
            assertThat(successors.stream().mapToInt(Set::size).sum()).isEqualTo(answer.count("transitions"));
            assertThat(successors).filteredOn(Set::isEmpty).hasSize(answer.count("deadlocks"));
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void hasAStronglyConsistentTerm(String name, Interpretation interpretation) {
        Term term = CompiledDiagram.of(Cases.diagram(name).withInterpretation(interpretation))
                .term(Progress.NONE);
        assertThat(Consistency.syntactic(term, Progress.NONE).strong().holds()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"paper-example", "paper-e2f1"})
    void translatesToThePapersOwnTerm(String name) {
        Term term = CompiledDiagram.of(Cases.diagram(name)).term(Progress.NONE);
        assertThat(Congruence.holds(term, TermParser.parse(Cases.termText(name))))
                .isTrue();
    }
}
