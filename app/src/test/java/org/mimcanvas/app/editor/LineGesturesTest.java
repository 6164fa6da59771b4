package org.mimcanvas.app.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Head;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Pin;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Route;

class LineGesturesTest extends EditorFixture {
    private List<Point> course(String id) {
        return mouse.figure(id).path().points();
    }

    @Test
    void dragsSegmentsAndKeepsThemThroughMovesUntilTheRouteIsReset() {
        openSquare();
        assertOneStep(() -> mouse.drag(new Point(200, 60), new Point(200, 120)));
        assertThat(course("ab"))
                .containsExactly(new Point(100, 70), new Point(100, 120), new Point(400, 120), new Point(400, 70));
        assertThat(mouse.figure("ab").bullet().y()).isCloseTo(120, within(0.01));

        mouse.drag(new Point(100, 100), new Point(190, 100));
        assertThat(course("ab")).startsWith(new Point(130, 60), new Point(190, 60), new Point(190, 120));
        mouse.drag(mouse.at("B"), new Point(460, 40));
        assertThat(course("ab")).contains(new Point(190, 120), new Point(460, 120), new Point(460, 50));

        mouse.click("ab");
        assertOneStep(() -> mouse.keys(KeyCode.SHIFT, KeyCode.R));
        assertThat(line("ab").route()).isEqualTo(Route.AUTOMATIC);
    }

    @Test
    void aSegmentDraggedBackBetweenItsBoxesIsStraightAgain() {
        openSquare();
        mouse.drag(new Point(200, 60), new Point(200, 120)).drag(new Point(200, 120), new Point(200, 60));
        assertThat(course("ab")).containsExactly(new Point(130, 60), new Point(370, 60));
        assertThat(line("ab").route().bends()).isEmpty();
    }

    @Test
    void anEndGetsAStepWhereTheNextSideIsTaken() {
        openSquare(Reaction.of("ac", ReactionKind.BINDING, "A", "C"));
        mouse.drag(new Point(200, 60), new Point(200, 120));
        assertThat(course("ab")).startsWith(new Point(130, 60), new Point(160, 60), new Point(160, 120));
    }

    @Test
    void aStraightBranchSlidesWithItsBoxButNotPastAContingency() {
        Route joint = Route.AUTOMATIC
                .withStart(new Pin.OnLine(0.5))
                .withEnd(new Pin.OnBox(0, 1))
                .withBends(List.of(new Point(250, 180)));
        openSquare(
                species("E", 250, 130),
                species("F", 330, 300),
                Reaction.of("make", ReactionKind.PRODUCTION, "C", null).withProducts(List.of("D")),
                Reaction.of("more", ReactionKind.PRODUCTION, "C", null)
                        .withProducts(List.of("E"))
                        .withBranch(new Branch("make", End.FROM, List.of()))
                        .withRoute(joint),
                Contingency.of("stop", ContingencyKind.INHIBITION, "F", "make")
                        .withRoute(Route.AUTOMATIC.withEnd(new Pin.OnLine(0.75))));
        assertOneStep(() -> mouse.drag(mouse.at("E"), new Point(200, 130)));
        assertThat(course("more")).extracting(point -> Math.round(point.x())).containsExactly(200L, 200L);
        mouse.drag(mouse.at("E"), new Point(350, 130));
        assertThat(course("more").get(0).x()).isCloseTo(200, within(0.01));
    }

    @Test
    void whatRestsOnALineStaysWhenItIsStretchedAndGoesAlongWhenItIsCarried() {
        openSquare(Contingency.of("stop", ContingencyKind.INHIBITION, "C", "ab")
                .withRoute(Route.AUTOMATIC.withEnd(new Pin.OnLine(0.25))));
        mouse.drag(mouse.at("B"), new Point(600, 60));
        assertThat(mouse.figure("stop").path().end().x()).isCloseTo(190, within(0.01));
        mouse.drag(new Point(30, 20), new Point(660, 100)).keys(KeyCode.RIGHT);
        assertThat(mouse.figure("stop").path().end().x()).isCloseTo(200, within(0.01));
    }

    @Test
    void anEndSlidesAlongItsBoxWithItsSegment() {
        openSquare(Reaction.of("ac", ReactionKind.CONVERSION, "A", null).withProducts(List.of("C")));
        mouse.drag(mouse.onSegment("ac"), new Point(120, 140));
        assertThat(course("ac")).extracting(point -> Math.round(point.x())).containsExactly(120L, 120L);
    }

    @Test
    void slidesBulletsMarksLabelsAndAttachments() {
        openSquare(
                Reaction.of("cd", ReactionKind.BINDING, "C", "D").withInTrans(true),
                Reaction.modification("pB", "P", "B"),
                Contingency.of("stop", ContingencyKind.INHIBITION, "C", "ab"));
        assertOneStep(() -> mouse.drag(mouse.figure("ab").bullet(), new Point(321, 75)));
        assertThat(mouse.figure("ab").bullet().distance(new Point(320, 60))).isLessThan(0.01);
        mouse.drag(mouse.figure("cd").mark(), new Point(170, 220));
        assertThat(mouse.figure("cd").mark().distance(new Point(170, 220))).isLessThan(0.01);
        mouse.drag(mouse.figure("pB").glyphs().get(0).box().centre(), new Point(520, 60));
        assertThat(line("pB").route().start()).isEqualTo(new Pin.Free(new Point(520, 60)));

        mouse.click("stop");
        assertOneStep(() -> mouse.drag(mouse.figure("stop").path().end(), new Point(220, 62)));
        assertThat(mouse.figure("stop").path().end().distance(new Point(220, 60)))
                .isLessThan(0.01);
    }

    @Test
    void anEndDraggedOffABulletMakesAFurtherOne() {
        openSquare(Reaction.of("abc", ReactionKind.BINDING, "C", "ab").withRoute(Route.AUTOMATIC));
        mouse.click("abc").drag(mouse.figure("abc").path().end(), new Point(330, 60));
        assertThat(mouse.figure("abc").dots())
                .extracting(dot -> Math.round(dot.centre().x()))
                .containsExactly(330L);
        mouse.keys(KeyCode.ESCAPE).drag(new Point(330, 60), new Point(300, 60));
        assertThat(mouse.figure("abc").dots())
                .extracting(dot -> Math.round(dot.centre().x()))
                .containsExactly(300L);
        assertThat(line("abc").to()).isEqualTo("ab");
    }

    @Test
    void reconnectsAnEndOnlyWhereItIsLegal() {
        openSquare(Contingency.of("stop", ContingencyKind.INHIBITION, "C", "ab"));
        mouse.click("ab");
        assertOneStep(() -> mouse.drag(mouse.figure("ab").path().end(), mouse.at("D")));
        assertThat(line("ab").to()).isEqualTo("D");

        mouse.click("stop").drag(mouse.figure("stop").path().end(), mouse.at("B"));
        assertThat(line("stop").to()).isEqualTo("ab");
        assertThat(notices()).contains("not at a molecule");
    }

    @Test
    void anInertLineIsMovedReconnectedGivenAMeaningAndDeleted() {
        Route loose =
                Route.AUTOMATIC.withStart(new Pin.Free(new Point(180, 140))).withEnd(new Pin.Free(new Point(320, 140)));
        openSquare(new InertLine(
                "lost", null, null, Head.NONE, Head.NONE, "Its ends are loose.", null, loose, Annotation.NONE));
        mouse.drag(new Point(250, 140), new Point(250, 170));
        assertThat(course("lost")).containsExactly(new Point(180, 170), new Point(320, 170));
        mouse.drag(new Point(180, 170), mouse.at("C")).drag(new Point(320, 170), mouse.at("D"));
        assertThat(List.of(line("lost").from(), line("lost").to())).containsExactly("C", "D");

        chooseFromMenu(mouse.at("lost"), "Conversion");
        assertThat(Names.of(diagram(), "lost")).isEqualTo("conversion of C into D");
        chooseFromMenu(mouse.at("lost"), "One more D");
        assertThat(reaction("lost").products()).containsExactly("D", "D");
        chooseFromMenu(mouse.at("lost"), "Delete");
        assertThat(diagram().contains("lost")).isFalse();
    }

    @Test
    void aStraightLineBendsWhereItIsDragged() {
        openSquare(Reaction.of("ad", ReactionKind.CONVERSION, "A", null).withProducts(List.of("D")));
        chooseFromMenu(mouse.at("ad"), "Straight line");
        mouse.drag(mouse.onSegment("ad"), new Point(200, 180));
        assertThat(line("ad").route().bends()).containsExactly(new Point(200, 180));
    }

    private void chooseFromMenu(Point place, String text) {
        mouse.hover(place).press(MouseButton.SECONDARY).release(MouseButton.SECONDARY);
        await(() -> Window.getWindows().stream().anyMatch(ContextMenu.class::isInstance));
        interact(() -> {
            ContextMenu menu = (ContextMenu)
                    Window.getWindows().filtered(ContextMenu.class::isInstance).get(0);
            menu.hide();
            menu.getItems().stream()
                    .flatMap(item -> item instanceof Menu inner ? inner.getItems().stream() : Stream.of(item))
                    .filter(item -> text.equals(item.getText()))
                    .findFirst()
                    .orElseThrow()
                    .fire();
        });
    }
}
