package org.mimcanvas.app.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.diagram.Conversions;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Route;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.diagram.Size;

class ShapeGesturesTest extends EditorFixture {
    @Test
    void drawsShapesStatesAndAFurtherReactant() {
        openSquare(Reaction.of("cd", ReactionKind.CONVERSION, "C", null).withProducts(List.of("D")));
        mouse.keys(KeyCode.DIGIT2);
        assertOneStep(() -> mouse.drag(new Point(20, 10), new Point(200, 280)));
        mouse.keys(KeyCode.DIGIT3).click("A").enter("Ub");
        mouse.keys(KeyCode.C).drag(mouse.at("B"), mouse.onSegment("cd"));

        assertThat(diagram().all(Shape.class)).extracting(Shape::owner).containsExactly(null, "A");
        assertThat(diagram().all(Shape.class).get(0).size()).isEqualTo(new Size(180, 270));
        assertThat(Conversions.reactants(diagram(), reaction("cd"))).containsExactly("C", "B");
    }

    @Test
    void aHandShapedLineStepsAsideAndAnUndoneLayoutBringsTheViewBack() {
        openSquare(
                Reaction.of("cd", ReactionKind.BINDING, "C", "D")
                        .withRoute(Route.AUTOMATIC.withBends(List.of(new Point(100, 150), new Point(400, 150)))),
                species("E", 250, 220));
        mouse.drag(mouse.at("E"), new Point(250, 150));
        Drawing drawing = onFx(mouse.canvas()::drawing);
        assertThat(drawing.figure("cd").touches(drawing.figure("E").box())).isFalse();
        assertThat(line("cd").route().bends()).contains(new Point(100, 150), new Point(400, 150));

        Diagram before = diagram();
        Rect view = onFx(mouse.canvas().viewport()::visible);
        mouse.keys(KeyCode.SHORTCUT, KeyCode.L);
        await(() -> !diagramDocument().value().equals(before));
        interact(diagramDocument()::undo);
        assertThat(onFx(mouse.canvas().viewport()::visible)).isEqualTo(view);
    }
}
