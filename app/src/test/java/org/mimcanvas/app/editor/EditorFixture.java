package org.mimcanvas.app.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import javafx.scene.control.Label;
import org.junit.jupiter.api.BeforeEach;
import org.mimcanvas.app.WindowFixture;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.editor.canvas.Viewport;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.check.Validation;

/** A window with a driver for its canvas. */
abstract class EditorFixture extends WindowFixture {
    protected CanvasDriver mouse;

    @BeforeEach
    void makeDriver() {
        mouse = new CanvasDriver(this, main);
    }

    static Species species(String name, double x, double y) {
        return Species.of(name).withPosition(new Point(x, y));
    }

    /** A and B, bound by "ab", above C and D, at 100 %. */
    void openSquare(Element... more) {
        open(Diagram.of(
                        species("A", 100, 60),
                        species("B", 400, 60),
                        species("C", 100, 220),
                        species("D", 400, 220),
                        Reaction.of("ab", ReactionKind.BINDING, "A", "B"))
                .with(more));
    }

    void open(Diagram diagram) {
        openDiagram(diagram);
        await(() -> mouse.canvas().getWidth() > 0 && mouse.canvas().isFocused());
        interact(() -> {
            Viewport viewport = mouse.canvas().viewport();
            viewport.zoomTo(1);
            Point origin = viewport.toScreen(new Point(0, 0));
            viewport.panBy(40 - origin.x(), 40 - origin.y());
        });
    }

    Species species(String id) {
        return (Species) diagram().get(id);
    }

    Reaction reaction(String id) {
        return (Reaction) diagram().get(id);
    }

    Line line(String id) {
        return (Line) diagram().get(id);
    }

    Set<String> selection() {
        return onFx(diagramDocument()::selection);
    }

    String notices() {
        return onFx(() -> lookup("#notice").queryAs(Label.class).getText());
    }

    /** Does the gesture, and checks that one undo takes all of it back and one redo restores it. */
    void assertOneStep(Runnable gesture) {
        Diagram before = diagram();
        gesture.run();
        Diagram after = diagram();
        assertThat(after).isNotEqualTo(before);
        assertThat(Validation.errors(after)).isEmpty();
        DiagramDocument document = diagramDocument();
        Set<String> selected = selection();
        assertThat(onFx(() -> {
                    document.undo();
                    Diagram undone = document.value();
                    document.redo();
                    document.select(selected);
                    return List.of(undone, document.value());
                }))
                .containsExactly(before, after);
    }
}
