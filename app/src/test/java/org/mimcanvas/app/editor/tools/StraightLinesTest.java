package org.mimcanvas.app.editor.tools;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.app.drawing.geometry.Polyline;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Pin;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Route;
import org.mimcanvas.model.diagram.Species;

class StraightLinesTest {
    @Test
    void aSlantingLineChangesSidesWhenItsBoxesDo() {
        Species moved = Species.of("A").withPosition(new Point(0, 0));
        Route pinned = Route.AUTOMATIC
                .withStraight(true)
                .withStart(new Pin.OnBox(1, 0))
                .withEnd(new Pin.OnBox(-1, 0));
        Drawing before = Drawing.of(Diagram.of(
                moved,
                Species.of("B").withPosition(new Point(200, 0)),
                Reaction.of("r", ReactionKind.BINDING, "A", "B").withRoute(pinned)));
        Diagram after = RouteKeeper.of(before, before.diagram().with(moved.withPosition(new Point(400, 0))));

        assertThat(Drawing.of(after).figure("r").path()).isEqualTo(Polyline.of(new Point(370, 0), new Point(230, 0)));
    }
}
