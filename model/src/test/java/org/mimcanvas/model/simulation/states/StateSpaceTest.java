package org.mimcanvas.model.simulation.states;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.text.TermParser;
import org.mimcanvas.model.simulation.TermSystem;

class StateSpaceTest {
    @Test
    void countsAGridOfStatesWithLargeCounts() {
        StateSpace space = explore("200*{-*> (0)}.A | 150*{-*> (0)}.B | 1000000000000*C", 1_000_000);
        assertThat(space.size()).isEqualTo(201 * 151);
        assertThat(space.transitions()).isEqualTo(200 * 151 + 201 * 150);
        int dead = space.deadStates().findFirst().orElseThrow();
        assertThat(Wording.state(space.system(), space.state(dead))).isEqualTo("1000000000000*C");
        assertThat(space.runTo(dead)).hasSize(350);
    }

    @Test
    void isCompleteWithExactlyAsManyStatesAsItsLimit() {
        assertThat(explore("4*{-*> (0)}.A", 5).complete()).isTrue();
        StateSpace cut = explore("4*{-*> (0)}.A", 4);
        assertThat(cut.complete()).isFalse();
        assertThat(cut.size()).isEqualTo(4);
        assertThat(cut.deadlocks()).isZero();
        assertThat(cut.limit().orElseThrow()).contains("4 states", "--max-states");
    }

    @Test
    void findsTheShortestRunInAnInfiniteSpace() {
        TermSystem system = new TermSystem(TermParser.parse("{-o> (B) + -o> (3*B)}.A"));
        Query query = Query.parse("B = 7", name -> system.tally(Name.of(name)));
        StateSpace space = StateSpace.search(system, query.in(system), StateSpace.Bounds.DEFAULT, Progress.NONE);
        assertThat(space.runTo(space.found().orElseThrow())).hasSize(3);
        assertThat(space.limit()).isEmpty();
    }

    @Test
    void exportsNamesAsTextAndLabelsWithoutCollisions() throws IOException {
        StateSpace space = explore("{-*> (0)}.\"α&\" | {-*> (0)}.\"β&\"", 10);
        StringWriter aut = new StringWriter();
        Aldebaran.write(space, aut, Progress.NONE);
        assertThat(aut.toString()).isEqualTo("""
                des (0, 4, 4)
                (0, "degradation_", 1)
                (0, "degradation__2", 2)
                (1, "degradation__2", 3)
                (2, "degradation_", 3)
                """);
        StringWriter dot = new StringWriter();
        Dot.write(space, dot, Progress.NONE);
        assertThat(dot.toString()).contains("s1 [label=\"\\\"β&amp;\\\"\"];", "s3 [label=\"0\", peripheries=2];");
    }

    private static StateSpace explore(String term, int maxStates) {
        return StateSpace.explore(
                new TermSystem(TermParser.parse(term)), new StateSpace.Bounds(maxStates, 100), Progress.NONE);
    }
}
