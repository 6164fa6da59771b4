package org.mimcanvas.app.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mimcanvas.app.drawing.RoutingTest.draw;
import static org.mimcanvas.app.drawing.RoutingTest.species;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mimcanvas.app.drawing.geometry.Polyline;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Head;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Pin;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Route;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;

class GlyphsTest {
    private static final Species A = species("A", 100, 100);
    private static final Species B = species("B", 400, 100);
    private static final Species C = species("C", 200, 240);
    private static final Reaction AB = Reaction.of("AB", ReactionKind.BINDING, "A", "B");

    private static <T> List<T> shapes(Figure figure, Class<T> type) {
        return figure.shapes().stream().filter(type::isInstance).map(type::cast).toList();
    }

    @Test
    void aHomodimerEndsInAnIsolatedDot() {
        Figure line = draw(A, Reaction.of("AA", ReactionKind.BINDING, "A", "A")).figure("AA");

        assertThat(shapes(line, Primitive.Circle.class))
                .extracting(Primitive.Circle::radius)
                .containsExactlyInAnyOrder(4.0, 5.0);
        assertThat(line.glyphs()).extracting(Figure.FreeGlyph::end).containsExactly(End.TO);
    }

    @Test
    void productsForkAndShowTheirStoichiometry() {
        Reaction split = Reaction.of("r", ReactionKind.CONVERSION, "A", null).withProducts(List.of("B", "C", "C", "C"));
        Figure line = draw(A, B, C, split).figure("r");

        assertThat(line.paths()).extracting(Polyline::end).containsExactly(new Point(370, 100), new Point(200, 230));
        assertThat(shapes(line, Primitive.Label.class))
                .extracting(label -> label.text().string())
                .containsExactly("3");
    }

    @Test
    void aBranchLeansTowardsTheEndThatItShares() {
        for (End shared : End.values()) {
            Reaction side = Reaction.of("side", ReactionKind.BINDING, "C", shared == End.FROM ? "A" : "B")
                    .withBranch(new Branch("AB", End.TO, List.of()));
            Figure figure = draw(A, B, C, AB, side).figure("side");

            assertThat(shapes(figure, Primitive.Stroke.class).stream().flatMap(stroke -> stroke.points().stream()))
                    .contains(new Point(shared == End.FROM ? 192 : 208, 100));
        }
    }

    @Test
    void anImplicitComplexIsDrawnAroundItsMembersAndBeneathThem() {
        Species complex = Species.of("X", SpeciesKind.IMPLICIT_COMPLEX).withMembers(List.of("A", "C"));
        Drawing drawing = draw(A, C, complex);

        assertThat(drawing.figures().get(0).box()).isEqualTo(new Rect(62, 82, 238, 258));
        assertThat(drawing.hit(new Point(100, 100), 4).id()).isEqualTo("A");
        assertThat(drawing.hit(new Point(100, 200), 4).id()).isEqualTo("X");
    }

    @Test
    void onlyTheFirstFeatureOfAChainHasASquare() {
        Species first = species("f", 180, 100).withKind(SpeciesKind.FEATURE).withOwner("A");
        Drawing drawing = draw(
                A, first, species("g", 260, 100).withKind(SpeciesKind.FEATURE).withOwner("f"));

        assertThat(shapes(drawing.figure("f"), Primitive.Polygon.class)).hasSize(1);
        assertThat(shapes(drawing.figure("g"), Primitive.Polygon.class)).isEmpty();
        assertThat(drawing.figure("g").path()).isEqualTo(Polyline.of(new Point(210, 100), new Point(230, 100)));
    }

    @Test
    void anInertLineIsDashed() {
        Line inert =
                new InertLine("i", "A", null, Head.NONE, Head.CONVERSION, "", null, Route.AUTOMATIC, Annotation.NONE);

        assertThat(shapes(draw(A, inert).figure("i"), Primitive.Stroke.class))
                .isNotEmpty()
                .allMatch(Primitive.Stroke::dashed);
    }

    @Test
    void anImportedLineShowsItsBulletOnceSomethingUsesIt() {
        Reaction pinned =
                AB.withRoute(Route.AUTOMATIC.withStart(new Pin.OnBox(1, 0)).withEnd(new Pin.OnBox(-1, 0)));
        Reaction user = Reaction.of("ABC", ReactionKind.BINDING, "AB", "C");

        assertThat(shapes(draw(A, B, pinned).figure("AB"), Primitive.Circle.class))
                .isEmpty();
        assertThat(shapes(draw(A, B, C, pinned, user).figure("AB"), Primitive.Circle.class))
                .hasSize(1);
    }

    @Test
    void aHitNamesThePart() {
        Contingency marked =
                Contingency.of("c", ContingencyKind.INHIBITION, "C", "AB").withAnywhere(true);
        Drawing drawing = draw(A, B, C, AB, marked, Reaction.modification("p", "P", "B"));

        assertThat(drawing.hit(new Point(310, 102), 4))
                .isEqualTo(new Hit("AB", Hit.Part.SEGMENT, new Point(310, 100), 0, 0, End.TO));
        assertThat(drawing.hit(new Point(135, 100), 4).part()).isEqualTo(Hit.Part.END);
        assertThat(drawing.hit(new Point(125, 100), 4).part()).isEqualTo(Hit.Part.BOX);
        assertThat(drawing.hit(drawing.figure("c").mark(), 4).part()).isEqualTo(Hit.Part.MARK);
        assertThat(drawing.hit(drawing.figure("p").glyphs().get(0).box().centre(), 4)
                        .part())
                .isEqualTo(Hit.Part.GLYPH);
        assertThat(drawing.hit(new Point(310, 120), 4)).isNull();
        assertThat(drawing.hit(new Point(310, 100), 4, id -> !id.equals("AB"))).isNull();
    }

    @Test
    void aColourChosenForWhitePaperStaysLegibleOnDark() {
        Species black = A.withAnnotation(Annotation.NONE.withColor("#000000"));
        Species blue = A.withAnnotation(Annotation.NONE.withColor("#0000cc"));

        assertThat(Inks.DARK.of(black)).isEqualTo(Inks.DARK.ink());
        assertThat(new Inks(false, true).of(blue)).isEqualTo(0xff0000cc);
        assertThat(Inks.DARK.of(blue) >> 8 & 255).isGreaterThan(100);
    }
}
