package org.mimcanvas.app.editor;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.ToggleButton;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Species;

class ArrangingGesturesTest extends EditorFixture {
    @Test
    void selectsByClickBandAndKeyAndMovesWhatIsSelected() {
        openSquare();
        mouse.click("A");
        press(KeyCode.SHIFT);
        mouse.click("D").click("C").click("A");
        release(KeyCode.SHIFT);
        assertThat(selection()).containsExactly("D", "C");

        mouse.drag(new Point(30, 20), new Point(470, 100));
        assertThat(selection()).containsExactlyInAnyOrder("A", "B", "ab");
        assertOneStep(() -> mouse.drag(mouse.at("A"), new Point(152, 99)));
        assertThat(species("B").position()).isEqualTo(new Point(450, 100));

        assertOneStep(() -> mouse.keys(KeyCode.RIGHT));
        mouse.keys(KeyCode.SHIFT, KeyCode.UP);
        assertThat(species("A").position()).isEqualTo(new Point(160, 99));

        mouse.keys(KeyCode.SHORTCUT, KeyCode.A);
        assertThat(selection()).hasSize(5);
        mouse.click("B");
        assertOneStep(() -> mouse.keys(KeyCode.DELETE));
        assertThat(diagram().elements()).extracting(Element::id).containsExactly("A", "C", "D");
    }

    @Test
    void guidesComeBeforeTheGridAndAltFreesAMove() {
        openSquare(species("E", 253, 143));
        mouse.drag(mouse.at("C"), new Point(101, 141));
        assertThat(species("C").position()).isEqualTo(new Point(100, 143));
        mouse.hold(mouse.at("D"), new Point(402, 181));
        press(KeyCode.ALT);
        mouse.release(MouseButton.PRIMARY);
        release(KeyCode.ALT);
        assertThat(species("D").position()).isEqualTo(new Point(402, 181));
    }

    @Test
    void alignsDistributesAndLaysOut() {
        open(Diagram.of(
                species("A", 100, 60),
                species("B", 180, 110),
                species("C", 500, 200),
                Reaction.of("ab", ReactionKind.BINDING, "A", "B")));
        mouse.keys(KeyCode.SHORTCUT, KeyCode.A);
        assertOneStep(() -> mouse.keys(KeyCode.SHIFT, KeyCode.M));
        mouse.keys(KeyCode.SHIFT, KeyCode.H);
        assertThat(diagram().species())
                .extracting(Species::position)
                .containsExactly(new Point(100, 60), new Point(300, 60), new Point(500, 60));
        menu("Right edges");
        assertThat(diagram().species()).extracting(Species::position).containsOnly(new Point(500, 60));

        assertOneStep(() -> {
            mouse.keys(KeyCode.SHORTCUT, KeyCode.L);
            await(() -> main.document().undoLabelProperty().get().equals("Lay out"));
        });
        assertThat(diagram().species()).extracting(Species::position).doesNotHaveDuplicates();
    }

    @Test
    void resizesAndRenamesInPlace() {
        openSquare();
        mouse.click("C");
        assertOneStep(() -> mouse.drag(new Point(130, 230), new Point(171, 249)));
        assertThat(mouse.figure("C").box()).isEqualTo(new Rect(70, 210, 170, 250));
        mouse.keys(KeyCode.SHIFT, KeyCode.F);
        assertThat(species("C").size()).isNull();

        assertOneStep(() -> mouse.doubleClick(mouse.at("D")).enter("β-catenin"));
        assertThat(species("D").name()).isEqualTo("β-catenin");
        mouse.keys(KeyCode.F2).keys(KeyCode.DELETE).keys(KeyCode.B).enter("Wnt");
        assertThat(species("D").name()).endsWith("Wnt");
        assertThat(lookup("#tool-select").queryAs(ToggleButton.class).isSelected())
                .isTrue();
    }

    @Test
    void cutsCopiesAndPastesBetweenTabs() {
        openSquare(Contingency.of("stop", ContingencyKind.INHIBITION, "C", "ab"));
        mouse.click("D");
        assertOneStep(() -> mouse.keys(KeyCode.SHORTCUT, KeyCode.D));
        assertThat(notices()).contains("Renamed D to D 2");
        assertThat(mouse.figure(mouse.selected())
                        .box()
                        .intersects(mouse.figure("D").box()))
                .isFalse();

        mouse.click("C");
        assertOneStep(() -> mouse.keys(KeyCode.SHORTCUT, KeyCode.X));
        assertThat(diagram().contains("stop")).isFalse();

        open(Diagram.of(species("first", 100, 60).withName("A")));
        assertOneStep(() -> mouse.hover(new Point(400, 150)).keys(KeyCode.SHORTCUT, KeyCode.V));
        assertThat(Names.of(diagram(), "stop")).isEqualTo("inhibition by C of binding of A and B");
        assertThat(line("ab").from()).isEqualTo("first");
        assertThat(notices()).contains("Reused A");

        mouse.keys(KeyCode.SHORTCUT, KeyCode.C).keys(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.V);
        assertThat(diagram().species()).extracting(Species::name).contains("A 2", "B 2", "C 2");

        mouse.keys(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.C);
        await(() -> Clipboard.getSystemClipboard().hasImage());
    }
}
