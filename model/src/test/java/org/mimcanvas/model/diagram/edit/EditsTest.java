package org.mimcanvas.model.diagram.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Caption;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Pin;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Route;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;

class EditsTest {
    private static final Reaction AB = Reaction.of("ab", ReactionKind.BINDING, "A", "B");
    private static final Diagram MAP = Diagram.of(
            at("A", 0),
            at("B", 100),
            at("C", 200),
            at("D", 300),
            AB,
            Reaction.of("abc", ReactionKind.BINDING, "ab", "C"),
            Contingency.of("block", ContingencyKind.INHIBITION, "D", "abc"));

    private static Species at(String id, double x) {
        return Species.of(id).withPosition(new Point(x, 0));
    }

    private static List<String> ids(Diagram diagram) {
        return diagram.elements().stream().map(Element::id).toList();
    }

    @Test
    void deletingTakesAlongLinesOnLines() {
        assertThat(ids(Deletion.delete(MAP, List.of("A")))).containsExactly("B", "C", "D");
    }

    @Test
    void aConversionOutlivesAllButItsLastProductAndForksKeepTheirCourses() {
        Route toD = Route.AUTOMATIC.withBends(List.of(new Point(5, 5)));
        Diagram map = MAP.with(Reaction.of("split", ReactionKind.CONVERSION, "A", null)
                .withProducts(List.of("B", "C", "C", "D"))
                .withRoute(Route.AUTOMATIC.withForks(List.of(Route.AUTOMATIC, toD))));
        Reaction left = (Reaction) Deletion.delete(map, List.of("C")).get("split");
        assertThat(left.products()).containsExactly("B", "D");
        assertThat(left.route().forks()).containsExactly(toD);
        assertThat(Deletion.delete(map, List.of("B", "C", "D")).contains("split"))
                .isFalse();
    }

    @Test
    void aChainOfFeaturesClosesUpButFallsWithItsOwner() {
        Diagram map = MAP.with(
                Species.of("f", SpeciesKind.FEATURE).withOwner("D"),
                Species.of("g", SpeciesKind.FEATURE).withOwner("f"));
        assertThat(((Species) Deletion.delete(map, List.of("f")).get("g")).owner())
                .isEqualTo("D");
        assertThat(ids(Deletion.delete(map, List.of("D")))).doesNotContain("f", "g");
    }

    @Test
    void aBranchFollowsItsTrunksSharedEndAndOutlivesTheTrunk() {
        Diagram map = MAP.with(Branches.off(MAP, AB, 0.7, End.FROM, "D"));
        assertThat(((Line) Lines.put(map, new LineEnd(AB, 0, End.FROM).attachedTo("C"))
                                .get("branch"))
                        .from())
                .isEqualTo("C");
        assertThat(Deletion.delete(map, List.of("ab")).get("branch"))
                .isEqualTo(Reaction.of("branch", ReactionKind.BINDING, "A", "D"));
    }

    @Test
    void aCourseMovesOnlyWithAllOfItsEnds() {
        Diagram map = MAP.with(
                AB.withRoute(Route.AUTOMATIC.withBends(List.of(new Point(50, 50)))),
                Stub.DEGRADATION.on(MAP, "A", new Point(0, 60)));
        Diagram one = new Move(map, List.of("A")).by(10, 0);
        assertThat(one.get("ab")).isSameAs(map.get("ab"));
        assertThat(((Line) one.get("degradation")).route().end()).isEqualTo(new Pin.Free(new Point(10, 60)));
        assertThat(((Line) new Move(map, List.of("A", "B")).by(10, 0).get("ab"))
                        .route()
                        .bends())
                .containsExactly(new Point(60, 50));
    }

    @Test
    void pastingReusesWhatTheMapHasAndSaysSo() {
        Diagram other = Diagram.of(
                at("x", 0).withName("A"), at("y", 9).withName("B"), Reaction.of("yx", ReactionKind.BINDING, "y", "x"));
        Paste paste = Paste.reusing(other, Fragments.copy(MAP, List.of("block")));
        assertThat(paste.added()).containsExactlyInAnyOrder("C", "D", "abc", "block");
        assertThat(((Line) paste.diagram().get("abc")).from()).isEqualTo("yx");
        assertThat(paste.report()).isEqualTo("Reused A, B, already on the map.");
    }

    @Test
    void pastingWhatIsAllThereMakesRenamedCopies() {
        Paste paste = Paste.reusing(MAP, Fragments.copy(MAP, List.of("A", "B", "C", "D")));
        assertThat(paste.added()).hasSize(7);
        assertThat(Names.of(paste.diagram(), "block_2")).isEqualTo("inhibition by D 2 of binding of A 2:B 2 and C 2");
        assertThat(paste.report()).startsWith("Renamed A to A 2, B to B 2");
    }

    @Test
    void aTextLabelDoesNotStandInTheWayOfCopies() {
        Diagram labelled = MAP.with(new Caption("note", "text", new Point(0, 0), Annotation.NONE));
        assertThat(Paste.reusing(labelled, Fragments.copy(labelled, List.of("A", "note")))
                        .added())
                .containsExactlyInAnyOrder("A_2", "note_2");
    }

    @Test
    void cuttingAndPastingBackLosesNoLine() {
        Diagram cut = Deletion.delete(MAP, List.of("A"));
        assertThat(Paste.reusing(cut, Fragments.cut(MAP, List.of("A"))).diagram())
                .isEqualTo(MAP);
    }

    @Test
    void aDuplicateStaysAttachedToWhatWasNotSelected() {
        Paste paste = Paste.duplicate(MAP, List.of("D", "block"));
        assertThat(paste.diagram().get("block_2"))
                .isEqualTo(Contingency.of("block_2", ContingencyKind.INHIBITION, "D_2", "abc"));
    }

    @Test
    void aSymbolIsChangedOnlyToOneThatSuitsWhatIsAttached() {
        Reaction bond = AB.withKind(ReactionKind.COVALENT_BINDING);
        assertThat(Connector.BINDING.redraw(MAP.with(bond), bond)).contains(AB);
        assertThat(Connector.BINDING.redraw(MAP.with(bond, Reaction.of("cut", ReactionKind.CLEAVAGE, "D", "ab")), bond))
                .isEmpty();
        assertThat(Connector.CONVERSION.redraw(MAP, AB)).isEmpty();
    }

    @Test
    void cyclesInABrokenDiagramEndEveryWalk() {
        Diagram broken = Diagram.of(
                Species.of("f", SpeciesKind.FEATURE).withOwner("g"),
                        Species.of("g", SpeciesKind.FEATURE).withOwner("f"),
                Reaction.of("x", ReactionKind.BINDING, "y", "f"),
                        Reaction.of("y", ReactionKind.BINDING, "x", "missing"));
        assertThat(ids(Deletion.delete(broken, List.of("f", "g")))).isEmpty();
        assertThat(Paste.asCopies(broken, broken).added()).hasSize(4);
    }
}
