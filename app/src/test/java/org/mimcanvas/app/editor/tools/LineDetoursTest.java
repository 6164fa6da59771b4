package org.mimcanvas.app.editor.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.app.drawing.geometry.Polyline;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Head;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Pin;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Route;
import org.mimcanvas.model.diagram.Species;

class LineDetoursTest {
    private static final Route SLANTING = Route.AUTOMATIC.withStraight(true);

    @ParameterizedTest
    @CsvSource({"false, false", "true, false", "false, true", "true, true"})
    void aLineStepsAsideInItsOwnStyle(boolean straight, boolean curved) {
        Drawing before = Drawing.of(map(Route.AUTOMATIC
                .withBends(List.of(new Point(400, 0)))
                .withStraight(straight)
                .withCurved(curved)));
        for (double fraction : new double[] {0.2, 0.35, 0.5, 0.65, 0.8}) {
            Drawing after = dropped(before, path(before).pointAt(fraction));
            Route route = ((Line) after.diagram().get("r")).route();

            assertThat(path(after).crosses(after.figure("X").box())).isFalse();
            assertThat(route.curved()).isEqualTo(curved);
            if (curved) {
                assertThat(route.bends()).hasSizeLessThanOrEqualTo(2);
            } else {
                assertThat(route.straight()).isEqualTo(straight);
            }
        }
    }

    @Test
    void aSlantingLineTakesOneBendOnTheSideThatIsFree() {
        for (int side : new int[] {-1, 1}) {
            Drawing after = dropped(
                    Drawing.of(map(SLANTING).with(box("N", 200 + 45 * side, 150 - 35 * side))), new Point(200, 150));

            assertThat(path(after).bends()).containsExactly(new Point(200 - 45 * side, 150 + 25 * side));
        }
    }

    @Test
    void aBoxBesideASlantingLineOrOnItAlreadyMovesNothing() {
        Diagram beside = map(SLANTING);
        Diagram crossed = beside.with(box("X", 190, 150));

        assertThat(dropped(Drawing.of(beside), new Point(300, 100)).diagram().get("r"))
                .isEqualTo(beside.get("r"));
        assertThat(dropped(Drawing.of(crossed), new Point(200, 150)).diagram().get("r"))
                .isEqualTo(crossed.get("r"));
    }

    @Test
    void aMembraneStays() {
        Route loose = SLANTING.withStart(new Pin.Free(new Point(0, 400))).withEnd(new Pin.Free(new Point(400, 400)));
        Line membrane = new InertLine("m", null, null, Head.NONE, Head.NONE, "", null, loose, Annotation.NONE);

        assertThat(dropped(Drawing.of(map(SLANTING).with(membrane)), new Point(200, 400))
                        .diagram()
                        .get("m"))
                .isEqualTo(membrane);
    }

    private static Diagram map(Route route) {
        return Diagram.of(
                box("A", 0, 0),
                box("B", 400, 300),
                box("X", 0, 600),
                Reaction.of("r", ReactionKind.BINDING, "A", "B").withRoute(route));
    }

    private static Species box(String name, double x, double y) {
        return Species.of(name).withPosition(new Point(x, y));
    }

    private static Drawing dropped(Drawing before, Point at) {
        return Drawing.of(LineDetours.around(before, before.diagram().with(box("X", at.x(), at.y()))));
    }

    private static Polyline path(Drawing drawing) {
        return RoutePinning.pathOf(drawing, "r");
    }
}
