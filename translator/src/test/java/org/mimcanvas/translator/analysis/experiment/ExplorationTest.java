package org.mimcanvas.translator.analysis.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.simulation.states.StateSpace;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.CompiledModel;
import org.mimcanvas.translator.Source;

class ExplorationTest {
    static Stream<Arguments> finiteCases() {
        return Stream.of(Interpretation.EXPLICIT, Interpretation.COMBINATORIAL)
                .flatMap(reading -> Cases.diagramNames(reading).stream()
                        .filter(name -> Cases.answer(name, reading).has("states"))
                        .map(name -> Arguments.of(name, reading)));
    }

    @ParameterizedTest
    @MethodSource("finiteCases")
    void hasTheStatesOfTheCaseListedOrNot(String name, Interpretation reading) {
        Diagram diagram = Cases.diagram(name).withInterpretation(reading);
        Cases.Answer answer = Cases.answer(name, reading);
        StateSpace listed = explore(new Source.OfDiagram(name, diagram), null).space();
        StateSpace onDemand = StateSpace.explore(
                CompiledDiagram.of(diagram).onDemand().system(), StateSpace.Bounds.DEFAULT, Progress.NONE);
        assertThat(listed.system().truncated()).isEqualTo(answer.flag("truncated"));
        for (StateSpace space : List.of(listed, onDemand)) {
            assertThat(space.complete()).isTrue();
            assertThat(space.size()).isEqualTo(answer.count("states"));
            assertThat(space.transitions()).isEqualTo(answer.count("transitions"));
            assertThat(space.deadlocks()).isEqualTo(answer.count("deadlocks"));
        }
    }

    @Test
    void searchesAMapTooLargeToList() {
        Source scaffold = new Source.OfDiagram("scaffold", Cases.diagram("scaffold-40"));
        assertThat(explore(scaffold, "b7 >= 1 and L40:S >= 1").verdict()).isEqualTo("Reachable in 2 steps.");
    }

    @Test
    void tellsANameThatNothingMakesFromAMistypedOne() {
        Source term = new Source.OfTerm("term", "{->B {} + (X;) -*> (\"NF-κB\")}.A | B");
        assertThat(explore(term, "B:A = 1").verdict()).isEqualTo("Reachable in 1 step.");
        assertThat(explore(term, "A = 1").verdict()).isEqualTo("Reachable: it holds at the start.");
        assertThat(explore(term, "NF-κB > 0 or A:A > 0").verdict()).startsWith("Unreachable");
        assertThatThrownBy(() -> explore(term, "NF-kB > 0"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Did you mean \"NF-κB\"?");
    }

    private static Exploration explore(Source source, @Nullable String query) {
        return Exploration.of(CompiledModel.of(source), query, Limits.STATES, Progress.NONE);
    }
}
