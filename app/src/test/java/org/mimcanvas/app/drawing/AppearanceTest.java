package org.mimcanvas.app.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mimcanvas.app.drawing.geometry.Polyline;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.paint.TextRun;
import org.mimcanvas.model.diagram.Appearance;
import org.mimcanvas.model.diagram.Conversions;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Lettering;
import org.mimcanvas.model.diagram.LineStyle;
import org.mimcanvas.model.diagram.Outline;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Route;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.diagram.Size;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;
import org.mimcanvas.model.diagram.edit.CaseEdits;
import org.mimcanvas.model.diagram.edit.FirstCase;
import org.mimcanvas.model.diagram.edit.SiteEdits;

class AppearanceTest {
    private static final Species A = RoutingTest.species("A", 0, 0);
    private static final Species B = RoutingTest.species("B", 300, 0);
    private static final Reaction AB = Reaction.of("AB", ReactionKind.BINDING, "A", "B");
    private static final Shape CELL = Shape.of("cell", new Point(150, 0), new Size(160, 200));

    @Test
    void aLongNameIsWrappedInItsBoxBeforeItIsShrunk() {
        Figure figure = draw(A.withName("protein kinase C and its partners").withSize(new Size(110, 50)))
                .figure("A");

        assertThat(texts(figure))
                .hasSizeGreaterThan(1)
                .allMatch(text ->
                        text.size() == BoxFigures.FONT_SIZE && figure.box().contains(text.bounds()));
    }

    @Test
    void aShapeLiesBeneathTheMapAndIsHitOnlyOnItsOutline() {
        Drawing drawing = draw(A, B, AB, CELL);

        assertThat(drawing.figure("AB").path())
                .isEqualTo(draw(A, B, AB).figure("AB").path());
        assertThat(drawing.figures().get(0).id()).isEqualTo("cell");
        assertThat(drawing.hit(new Point(150, 50), 4)).isNull();
        assertThat(drawing.hit(new Point(150, 99), 4).id()).isEqualTo("cell");
        assertThat(Drawing.of(PaintOrder.restack(drawing.diagram(), List.of("cell"), true))
                        .figures())
                .last()
                .extracting(Figure::id)
                .isEqualTo("cell");
    }

    @Test
    void aStateAndAGroupFollowTheirBox() {
        Drawing moved = draw(A, B, Shape.state("p", "P", "A"), Shape.group("g", List.of("A", "B")));
        moved = moved.update(moved.diagram().with(A.withPosition(new Point(0, 100))));

        assertThat(moved.figure("p").centre()).isEqualTo(new Point(30, 90));
        assertThat(moved.figure("g").box()).isEqualTo(new Rect(-38, -18, 338, 118));
    }

    @Test
    void aCurveRoundsOffItsCornerAndKeepsItsEnds() {
        Route curved = Route.AUTOMATIC
                .withStraight(true)
                .withBends(List.of(new Point(150, 200)))
                .withCurved(true);
        Polyline path = draw(A, B, AB.withRoute(curved)).figure("AB").path();

        assertThat(path.bounds().maxY()).isBetween(80.0, 120.0);
        assertThat(path.end())
                .isEqualTo(draw(A, B, AB.withRoute(curved.withCurved(false)))
                        .figure("AB")
                        .path()
                        .end());
    }

    @Test
    void fillsDashesAndFontsReachThePicturesOfBothThemes() {
        Drawing drawing = draw(CELL.withText("Cytosol")
                .withAppearance(Appearance.USUAL
                        .withFill("#ffdddd")
                        .withLineStyle(LineStyle.DASHED)
                        .withLettering(
                                Lettering.USUAL.withSize(20.0).withBold(true).withItalic(true))));

        assertThat(Pictures.svg(drawing.picture(Inks.LIGHT)))
                .contains(
                        "fill=\"#ffdddd\"",
                        "stroke-dasharray",
                        "font-size=\"20\"",
                        "font-weight=\"bold\"",
                        "font-style=\"italic\"");
        assertThat(Pictures.image(drawing.picture(Inks.LIGHT), 1).getRGB(40, 40))
                .isEqualTo(0xffffdddd);
        int dark = Pictures.image(drawing.picture(Inks.DARK), 1).getRGB(40, 40);
        assertThat(dark >> 16 & 255).isLessThan(80).isGreaterThan(dark & 255);
    }

    @Test
    void casesAndLikeSitesShowTheirNumbersAsSoonAsTheyChange() {
        Species site =
                RoutingTest.species("s", 0, 80).withKind(SpeciesKind.FEATURE).withOwner("A");
        Drawing plain = draw(A, B, AB, site);
        Diagram spelled =
                FirstCase.of(SiteEdits.withCount(plain.diagram(), site, 3), AB).orElseThrow();
        Drawing marked = plain.update(
                CaseEdits.withRing(spelled, spelled.details().cases().get(0)));

        assertThat(texts(marked.figure("AB"))).extracting(TextRun::string).containsExactly("2");
        assertThat(texts(marked.figure("s"))).extracting(TextRun::string).contains("×3");
        assertThat(marked.figure("AB").shapes())
                .contains(LineMarks.ring(marked.figure("AB").bullet()));
    }

    @Test
    void aFurtherReactantEndsOnItsReversibleConversion() {
        Reaction trunk = Reaction.of("r", ReactionKind.CONVERSION, "A", null)
                .withProducts(List.of("B"))
                .withReversible(true);
        Diagram diagram =
                Conversions.withReactant(Diagram.of(A, B, RoutingTest.species("C", 100, -100), trunk), trunk, "C");
        Drawing drawing = Drawing.of(diagram);

        assertThat(drawing.figure("r").shapes())
                .filteredOn(Primitive.Polygon.class::isInstance)
                .hasSize(2);
        assertThat(drawing.figure("r_reactant").glyphs()).isEmpty();
        assertThat(drawing.figure("r_reactant").path().end().y()).isZero();
    }

    @Test
    void aFrameNeverCoversItsMembers() {
        Drawing drawing = draw(A, B, Shape.group("g", List.of("A", "B")));
        drawing = drawing.update(
                drawing.diagram().with(A.withAppearance(A.appearance().withZ(-2))));

        assertThat(drawing.figures()).extracting(Figure::id).containsExactly("g", "A", "B");
    }

    @Test
    void aBorderlessCopyIsMarkedWithADot() {
        Element copy =
                B.withName("A").withCopyOf("A").withAppearance(B.appearance().withOutline(Outline.NONE));

        assertThat(draw(A, copy).figure("B").shapes())
                .hasAtLeastOneElementOfType(Primitive.Circle.class)
                .doesNotHaveAnyElementsOfTypes(Primitive.Polygon.class);
    }

    private static Drawing draw(Element... elements) {
        return Drawing.of(Diagram.of(elements));
    }

    private static List<TextRun> texts(Figure figure) {
        return figure.shapes().stream()
                .flatMap(shape -> shape instanceof Primitive.Label label ? Stream.of(label.text()) : Stream.of())
                .toList();
    }
}
