package org.mimcanvas.model.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.graph.DirectedPseudograph;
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

    @Test
    void anElementTakesThePlaceOfTheOneWithItsId() {
        Species renamed = Species.of("B").withName("Mdm2");
        Diagram edited = bound.with(Species.of("D"), renamed, Species.of("D").withName("later"))
                .without(List.of("A"));
        assertThat(edited.elements()).extracting(Element::id).containsExactly("B", "C", "ab", "D");
        assertThat(edited.changedFrom(bound))
                .containsExactly(renamed, Species.of("D").withName("later"));
        assertThat(bound.with(renamed).changedFrom(bound)).containsExactly(renamed);
        assertThat(bound.get("B")).isEqualTo(Species.of("B"));
    }

    @Test
    void theOrderOfTheElementsPlaysNoPartInEquality() {
        Diagram reordered = bound.without(List.of("A")).with(Species.of("A"));
        assertThat(reordered).isEqualTo(bound).hasSameHashCodeAs(bound).isNotEqualTo(bound.without(List.of("C")));
    }

    @Test
    void itsGraphAnswersAsJGraphTsOwnWould() {
        Diagram map = bound.with(
                Reaction.of("aa", ReactionKind.BINDING, "A", "A"),
                Reaction.of("split", ReactionKind.CONVERSION, "ab", null).withProducts(List.of("C", "C", "gone")),
                Species.of("box", SpeciesKind.IMPLICIT_COMPLEX).withMembers(List.of("B", "C", "B")),
                Contingency.of("loop", ContingencyKind.INHIBITION, "C", "loop"));
        Graph<String, Link> own = new DirectedPseudograph<>(null, null, false);
        map.elements().forEach(element -> own.addVertex(element.id()));
        map.elements().stream()
                .flatMap(element -> element.links().stream())
                .filter(link -> map.contains(link.used()))
                .forEach(link -> own.addEdge(link.used(), link.user(), link));

        Graph<String, Link> graph = map.graph();
        assertThat(graph.vertexSet()).containsExactlyElementsOf(own.vertexSet());
        assertThat(graph.edgeSet()).containsExactlyElementsOf(own.edgeSet()).allMatch(graph::containsEdge);
        for (String id : own.vertexSet()) {
            assertThat(graph.outgoingEdgesOf(id)).containsExactlyElementsOf(own.outgoingEdgesOf(id));
            assertThat(graph.incomingEdgesOf(id)).containsExactlyElementsOf(own.incomingEdgesOf(id));
            assertThat(graph.edgesOf(id)).containsExactlyInAnyOrderElementsOf(own.edgesOf(id));
            assertThat(graph.degreeOf(id)).isEqualTo(own.degreeOf(id));
            own.vertexSet()
                    .forEach(other -> assertThat(graph.getAllEdges(id, other)).isEqualTo(own.getAllEdges(id, other)));
        }
    }
}
