package org.mimcanvas.model.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DiagramTest {
    private final Diagram bound = Diagram.of(
            Species.of("A"), Species.of("B"), Species.of("C"), Reaction.of("ab", ReactionKind.BINDING, "A", "B"));

    @Test
    void anEditThatChangesNoLinkKeepsTheGraph() {
        assertThat(bound.graph())
                .isSameAs(bound.with(Species.of("A").withName("p53")).graph());
    }

    @Test
    void anEditThatChangesALinkOrAddsAnElementGetsANewGraph() {
        assertThat(bound.graph().outDegreeOf("C")).isZero();
        assertThat(bound.with(Reaction.of("ab", ReactionKind.BINDING, "A", "C"))
                        .graph()
                        .outDegreeOf("C"))
                .isOne();
        assertThat(bound.with(Species.of("D")).graph().vertexSet()).contains("D");
    }
}
