package org.mimcanvas.app.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Pin;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Route;
import org.mimcanvas.model.diagram.Size;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;

class RoutingTest {
    private static final Species A = species("A", 100, 100);
    private static final Species B = species("B", 400, 100);
    private static final Reaction AB = Reaction.of("AB", ReactionKind.BINDING, "A", "B");

    static Species species(String id, double x, double y) {
        return Species.of(id).withPosition(new Point(x, y));
    }

    static Drawing draw(Element... elements) {
        return Drawing.of(Diagram.of(elements));
    }

    private static List<Point> points(double... xy) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
                .toList();
    }

    @Test
    void facingBoxesGetAStraightLineWithItsBulletInTheMiddle() {
        Figure line = draw(A, B, AB).figure("AB");

        assertThat(line.path().points()).isEqualTo(points(130, 100, 370, 100));
        assertThat(line.bullet()).isEqualTo(new Point(250, 100));
    }

    @Test
    void boxesThatAreALittleOutOfLineGetNoJog() {
        assertThat(draw(A, species("B", 400, 104), AB).figure("AB").path().segments())
                .isOne();
    }

    @Test
    void aBindingOfNeighbouringFeaturesArchesOverTheirLink() {
        Species feature = Species.of("B", SpeciesKind.FEATURE).withOwner("A").withPosition(new Point(180, 100));
        Drawing drawing = draw(A, feature, AB);

        assertThat(drawing.figure("AB").path().bends()).hasSize(2);
        assertThat(Flaws.of(drawing)).isEmpty();
    }

    @Test
    void aLineGoesRoundAWallOfBoxes() {
        Drawing drawing = draw(A, B, AB, species("wall", 250, 100).withSize(new Size(60, 260)));

        assertThat(Flaws.of(drawing)).isEmpty();
        assertThat(drawing.figure("AB").path().bends()).hasSize(2);
    }

    @Test
    void parallelLinesKeepApart() {
        Drawing drawing = draw(
                A,
                species("B", 100, 260),
                AB,
                AB.mapIds(id -> id.equals("AB") ? "second" : id),
                AB.mapIds(id -> id.equals("AB") ? "third" : id));

        assertThat(Stream.of("AB", "second", "third")
                        .map(id -> drawing.figure(id).path().start().x()))
                .containsExactlyInAnyOrder(80.0, 100.0, 120.0);
    }

    @Test
    void aBulletMovesIntoLineWithWhatBindsIt() {
        Drawing drawing = draw(A, B, AB, species("C", 200, 240), Reaction.of("ABC", ReactionKind.BINDING, "AB", "C"));

        assertThat(drawing.figure("ABC").path().points()).isEqualTo(points(200, 100, 200, 230));
        assertThat(drawing.figure("ABC").dots()).isEmpty();
    }

    @Test
    void aBulletMovesToWhereNoBoxBarsTheWay() {
        Drawing drawing = draw(
                A,
                B,
                AB,
                species("C", 100, 300),
                species("D", 400, 300),
                species("wall", 250, 180),
                Reaction.of("CD", ReactionKind.BINDING, "C", "D"),
                Contingency.of("stop", ContingencyKind.INHIBITION, "AB", "CD"));
        assertThat(drawing.figure("stop").path().segments()).isOne();
    }

    @Test
    void aBulletStaysWhenAnotherModificationComesToGovernItsLine() {
        Route label = Route.AUTOMATIC.withStart(new Pin.Free(new Point(400, -20)));
        Diagram plain = Diagram.of(
                A,
                species("B", 400, 140),
                Reaction.modification("pA", "P", "A"),
                Reaction.modification("pB", "P", "B").withRoute(label));
        Diagram governed = plain.with(Contingency.of("on", ContingencyKind.CATALYSIS, "pA", "pB"));
        assertThat(Drawing.of(governed).figure("pB").bullet())
                .isEqualTo(Drawing.of(plain).figure("pB").bullet());
    }

    @Test
    void aSinkLeavesItsSideToAContingency() {
        Drawing drawing = draw(
                A,
                species("C", 300, 0),
                species("D", 300, 200),
                Reaction.of("CD", ReactionKind.CONVERSION, "C", null).withProducts(List.of("D")),
                Reaction.of("lose", ReactionKind.DEGRADATION, "A", null),
                Contingency.of("on", ContingencyKind.CATALYSIS, "A", "CD"));
        assertThat(drawing.figure("on").path().points()).isEqualTo(points(130, 100, 300, 100));
        assertThat(Flaws.of(drawing)).isEmpty();
    }

    @Test
    void aContingencyKeepsClearOfItsTargetsEnds() {
        Drawing drawing =
                draw(A, B, AB, species("C", 560, 220), Contingency.of("stop", ContingencyKind.INHIBITION, "C", "AB"));
        assertThat(drawing.figure("stop").path().end()).isEqualTo(new Point(320, 100));
    }

    @Test
    void theFirstLineOnABulletGetsNoDotOfItsOwn() {
        Drawing drawing = draw(A, B, AB, species("C", 550, 220), Reaction.of("ABC", ReactionKind.BINDING, "AB", "C"));

        assertThat(drawing.figure("ABC").path().start())
                .isEqualTo(drawing.figure("AB").bullet());
    }

    @Test
    void aLineDoesNotBrushTheCornerOfAnotherBox() {
        Drawing drawing = draw(A, species("B", 300, 260), AB, species("C", 330, 90), species("D", 70, 270));

        assertThat(Stream.of("C", "D"))
                .noneMatch(id ->
                        drawing.figure("AB").touches(drawing.figure(id).box().grown(5)));
    }

    @Test
    void aCrowdedBulletGetsFurtherDotsThatStandForIt() {
        Diagram diagram = Diagram.of(A, B, AB);
        for (int x = 170; x <= 330; x += 80) {
            diagram = diagram.with(species("C" + x, x, 240), Reaction.of("r" + x, ReactionKind.BINDING, "AB", "C" + x));
        }
        Drawing drawing = Drawing.of(diagram);

        assertThat(Flaws.of(drawing)).isEmpty();
        for (int x = 170; x <= 330; x += 80) {
            Hit hit = drawing.hit(drawing.figure("r" + x).path().start(), 4);
            assertThat(hit.id()).isEqualTo("AB");
            assertThat(hit.part()).isEqualTo(Hit.Part.BULLET);
        }
    }

    @Test
    void pinsBendsAndBulletAreHonoured() {
        Route route = Route.AUTOMATIC
                .withStart(new Pin.OnBox(0.5, 1))
                .withEnd(new Pin.OnBox(0, 1))
                .withBends(points(115, 180, 400, 180))
                .withBullet(0.0);
        Figure line = draw(A, B, AB.withRoute(route)).figure("AB");

        assertThat(line.path().points()).isEqualTo(points(115, 110, 115, 180, 400, 180, 400, 110));
        assertThat(line.bullet()).isEqualTo(new Point(115, 110));
    }

    @Test
    void theUsersSegmentStaysWhenAnEndMoves() {
        Reaction bent = AB.withRoute(Route.AUTOMATIC.withBends(points(100, 180, 400, 180)));

        assertThat(draw(A, species("B", 480, 60), bent).figure("AB").path().points())
                .isEqualTo(points(100, 110, 100, 180, 480, 180, 480, 70));
        assertThat(draw(A, species("B", 400, 300), bent).figure("AB").path().points())
                .isEqualTo(points(100, 110, 100, 180, 400, 180, 400, 290));
    }

    @Test
    void aPinThatComesToFaceAwayDoesNotLeadThroughItsBox() {
        Route route = Route.AUTOMATIC.withEnd(new Pin.OnBox(0, 1)).withBends(points(100, 180, 400, 180));

        assertThat(Flaws.of(draw(A, species("B", 400, 300), AB.withRoute(route))))
                .isEmpty();
    }

    @Test
    void aSingleCornerStaysSingleWhenBothEndsMove() {
        Route route = Route.AUTOMATIC
                .withStart(new Pin.OnBox(0, 1))
                .withEnd(new Pin.OnBox(-1, 0))
                .withBends(points(140, 200));

        assertThat(draw(A, species("B", 400, 260), AB.withRoute(route))
                        .figure("AB")
                        .path()
                        .points())
                .isEqualTo(points(100, 110, 100, 260, 370, 260));
    }

    @Test
    void pinsALittleOutOfLineGiveNoStep() {
        Route route = Route.AUTOMATIC.withStart(new Pin.OnBox(1, 0)).withEnd(new Pin.OnBox(-1, 0));

        assertThat(draw(A, species("B", 400, 105), AB.withRoute(route))
                        .figure("AB")
                        .path()
                        .points())
                .isEqualTo(points(130, 100, 370, 100));
    }

    @Test
    void aStraightLineIsCutAtItsBoxes() {
        Figure line = draw(A, species("B", 200, 200), AB.withRoute(Route.AUTOMATIC.withStraight(true)))
                .figure("AB");

        assertThat(line.path().points()).isEqualTo(points(110, 110, 190, 190));
    }

    @Test
    void aModifierStaysWhereItIsPinned() {
        Reaction line = Reaction.modification("p", "P:S15", "A")
                .withRoute(Route.AUTOMATIC.withStart(new Pin.Free(new Point(100, 200))));

        assertThat(draw(A, line).figure("p").glyphs().get(0).box().centre()).isEqualTo(new Point(100, 200));
    }

    @Test
    void aStubLeavesRoomForAllThatAttachesToIt() {
        Diagram diagram = Diagram.of(A, Reaction.modification("p", "P", "A"));
        for (int i = 0; i < 4; i++) {
            diagram = diagram.with(
                    species("K" + i, -200 + 200 * i, -160),
                    Contingency.of("c" + i, ContingencyKind.CATALYSIS, "K" + i, "p"));
        }
        Drawing drawing = Drawing.of(diagram);

        assertThat(Flaws.of(drawing)).isEmpty();
        assertThat(IntStream.range(0, 4)
                        .mapToObj(i -> drawing.figure("c" + i).path().end()))
                .doesNotHaveDuplicates()
                .allMatch(end -> end.distance(drawing.figure("p").bullet()) > 10);
    }
}
