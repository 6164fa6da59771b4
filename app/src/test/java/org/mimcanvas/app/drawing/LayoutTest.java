package org.mimcanvas.app.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Caption;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Route;
import org.mimcanvas.model.diagram.Settings;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;

class LayoutTest {
    @ParameterizedTest
    @ValueSource(strings = {"paper-e2f1", "every-symbol", "egfr", "scaffold-8", "in-trans", "two-kinases", "triangle"})
    void aCaseWithoutPositionsComesOutClean(String name) {
        Drawing drawing = Drawing.of(Layout.complete(Cases.diagram(name)));

        assertThat(drawing.diagram().species()).allMatch(species -> species.position() != null);
        assertThat(Flaws.of(drawing)).isEmpty();
        assertThat(Flaws.crossings(drawing))
                .isLessThanOrEqualTo(drawing.diagram().contingencies().size() / 2);
    }

    @Test
    void theSameDiagramGetsTheSameLayout() {
        assertThat(Layout.complete(Cases.diagram("docked-kinase")))
                .isEqualTo(Layout.complete(Cases.diagram("docked-kinase")));
    }

    @Test
    void completingMovesNothingThatHasAPosition() {
        Species fixed = RoutingTest.species("B", 1003, 507);
        Diagram partial = Cases.diagram("paper-interpretations").with(fixed, Species.of("apart"));
        Drawing drawing = Drawing.of(Layout.complete(partial));

        assertThat(drawing.diagram().get("B")).isEqualTo(fixed);
        assertThat(Flaws.of(drawing)).isEmpty();
        assertThat(drawing.bounds().width()).isLessThan(600);
    }

    @Test
    void arrangingASelectionLeavesTheRestAlone() {
        Route bent = Route.AUTOMATIC.withBends(List.of(new Point(0, 300)));
        Diagram before = Diagram.of(
                RoutingTest.species("A", 0, 0),
                RoutingTest.species("B", 200, 300),
                RoutingTest.species("C", 200, 300),
                RoutingTest.species("D", 200, 300),
                RoutingTest.species("E", 200, 300),
                Reaction.of("AB", ReactionKind.BINDING, "A", "B").withRoute(bent),
                Reaction.of("BC", ReactionKind.BINDING, "B", "C").withRoute(bent),
                Reaction.of("CD", ReactionKind.BINDING, "C", "D"),
                Reaction.of("CE", ReactionKind.BINDING, "C", "E"));
        Diagram after = Layout.arrange(before, Set.of("C", "D", "E"), Progress.NONE);

        assertThat(Stream.of("A", "B", "AB")).allMatch(id -> after.get(id).equals(before.get(id)));
        assertThat(((Line) after.get("BC")).route()).isEqualTo(Route.AUTOMATIC);
        assertThat(Flaws.of(Drawing.of(after))).isEmpty();
    }

    @Test
    void featuresLieInARowBesideTheirOwner() {
        Drawing drawing = Drawing.of(Layout.complete(Diagram.of(
                Species.of("g", SpeciesKind.FEATURE).withOwner("f"),
                Species.of("A"),
                Species.of("f", SpeciesKind.FEATURE).withOwner("A"))));
        Point owner = drawing.figure("A").centre();

        assertThat(drawing.figure("f").centre()).isEqualTo(owner.plus(80, 0));
        assertThat(drawing.figure("g").centre()).isEqualTo(owner.plus(160, 0));
    }

    @Test
    void theStatesOfAHubStandClearOfEachOther() {
        List<Element> elements = new ArrayList<>(List.of(Species.of("R"), Species.of("K")));
        for (int i = 0; i < 6; i++) {
            elements.add(Reaction.modification("p" + i, "P:Y106" + i, "R"));
            elements.add(Reaction.of("off" + i, ReactionKind.CONVERSION, "p" + i, null)
                    .withProducts(List.of("R")));
            elements.add(Contingency.of("k" + i, ContingencyKind.CATALYSIS, "K", "p" + i));
        }

        assertThat(Flaws.of(Drawing.of(Layout.complete(Diagram.of(Settings.DEFAULT, elements)))))
                .isEmpty();
    }

    @Test
    void aGroupStaysTogetherWithItsLabel() {
        Diagram before = Cases.diagram("paper-interpretations")
                .with(
                        new Caption("note", "pair", new Point(900, 900), Annotation.NONE),
                        Shape.group("g", List.of("A", "B", "note")));
        Drawing drawing = Drawing.of(Layout.arrange(before, Progress.NONE));

        assertThat(drawing.diagram().get("g")).isEqualTo(before.get("g"));
        assertThat(drawing.figure("g").box().height()).isLessThan(120);
        assertThat(drawing.figure("g").box().intersects(drawing.figure("C").box()))
                .isFalse();
    }

    @Test
    void itCanBeStopped() {
        Progress stop = (fraction, status) -> {
            if (fraction > 0.1) {
                throw new CancellationException();
            }
        };
        assertThatThrownBy(() -> Layout.arrange(Cases.diagram("every-symbol"), stop))
                .isInstanceOf(CancellationException.class);
    }

    @Property(tries = 8, seed = "5")
    void anyDiagramCanBeLaidOut(@ForAll long seed) {
        Diagram wild = new WildDiagrams(seed, 9, true).diagram();
        Diagram completed = Layout.complete(wild);
        Diagram arranged = Layout.arrange(wild, Progress.NONE);

        assertThat(Layout.complete(completed)).isSameAs(completed);
        assertThat(Layout.complete(arranged)).isSameAs(arranged);
    }
}
