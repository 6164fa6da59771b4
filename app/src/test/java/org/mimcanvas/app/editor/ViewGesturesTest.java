package org.mimcanvas.app.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.MouseButton;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.document.LineActions;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.overlay.ChangeOverlay;
import org.mimcanvas.app.ui.Command;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.translator.analysis.prediction.NodeEffect;

class ViewGesturesTest extends EditorFixture {
    private Rect view() {
        return onFx(() -> mouse.canvas().viewport().visible());
    }

    private Color pixel(Point point) {
        return onFx(() -> {
            Point at = mouse.canvas().viewport().toScreen(point);
            Node view = mouse.canvas().getParent();
            return view.snapshot(null, null).getPixelReader().getColor((int) at.x(), (int) at.y());
        });
    }

    @Test
    void fitsOnOpeningAndPansAndZooms() {
        openDiagram(Diagram.of(species("near", -900, 0), species("far", 2500, 1400)));
        await(() -> mouse.canvas()
                .viewport()
                .visible()
                .contains(mouse.canvas().drawing().bounds()));

        mouse.keys(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.DIGIT0);
        Rect before = view();
        mouse.hover(before.centre())
                .press(MouseButton.MIDDLE)
                .moveTo(before.centre().plus(-50, 0))
                .release(MouseButton.MIDDLE);
        assertThat(view().minX()).isCloseTo(before.minX() + 50, within(1.0));

        press(KeyCode.CONTROL).scroll(2, VerticalDirection.DOWN).release(KeyCode.CONTROL);
        assertThat(onFx(() -> main.document().positionProperty().get()))
                .isNotEqualTo("100 %")
                .endsWith(" %");

        await(() -> lookup(".overview").query().isVisible());
        clickOn(point(".overview").atPosition(0.98, 0.98));
        assertThat(view().contains(new Point(2500, 1400))).isTrue();
        mouse.keys(KeyCode.SHORTCUT, KeyCode.DIGIT0);
        assertThat(view().contains(new Point(-900, 0))).isTrue();
    }

    @Test
    void theOverviewHidesWhileItWouldCoverABox() {
        openSquare(species("far", 5000, 3000));
        DiagramDocument document = diagramDocument();
        mouse.hover("A");
        Node overview = lookup(".overview").query();
        await(overview::isVisible);
        Point beneath = onFx(() -> mouse.canvas()
                .viewport()
                .toMap(
                        overview.getBoundsInParent().getCenterX(),
                        overview.getBoundsInParent().getCenterY()));

        interact(() -> document.edit("Add", old -> old.with(species("E", beneath.x(), beneath.y()))));
        await(() -> !overview.isVisible());
        interact(document::undo);
        await(overview::isVisible);
    }

    @Test
    void aHandleLiesBeneathABadge() {
        openSquare();
        mouse.click("A");
        DiagramDocument document = diagramDocument();
        NodeEffect rise = new NodeEffect("A", "A", 3, 1, 0, 0, NodeEffect.Trend.UP);
        interact(() -> document.forecastProperty().set(new ChangeOverlay.Forecast(Map.of("A", rise), Set.of())));

        await(() -> pixel(new Point(80, 60)).getSaturation() > 0.5);
        assertThat(pixel(new Point(129, 49)).getBrightness()).isLessThan(0.4);
    }

    @Test
    void findsByNameWhateverTheCaseAndAccents() {
        openSquare(
                species("far", 5000, 3000).withName("Récepteur β"),
                species("other", 0, 900).withName("receptor"));
        mouse.keys(KeyCode.SHORTCUT, KeyCode.F).enter("RECEPT");
        assertThat(lookup("#search-count").queryAs(Label.class).getText()).isEqualTo("2 of 2");
        mouse.keys(KeyCode.ENTER).keys(KeyCode.ESCAPE);
        assertThat(selection()).containsExactly("far");
        assertThat(view().contains(new Point(5000, 3000))).isTrue();
    }

    @Test
    void paintsSharpLinesHalosAndBothThemes() {
        openSquare();
        Point onLine = new Point(200, 60);
        Point beside = new Point(200, 61);
        await(() -> pixel(onLine).getBrightness() < 0.15);
        assertThat(pixel(beside)).isEqualTo(Color.WHITE);

        mouse.click("A");
        await(() -> !pixel(beside).equals(Color.WHITE));
        mouse.keys(KeyCode.SHIFT, KeyCode.N);
        await(() -> pixel(beside).equals(Color.WHITE));
        interact(() -> diagramDocument().highlightProperty().set(Set.of("ab")));
        await(() -> pixel(beside).getBlue() < 0.7);
        interact(() -> diagramDocument().highlightProperty().set(Set.of()));

        mouse.choose(ToolKind.INHIBITION).hold(mouse.at("C"), new Point(250, 200));
        await(() -> pixel(beside).getGreen() > pixel(beside).getRed());
        mouse.release(MouseButton.PRIMARY);

        menu("Dark theme");
        await(() -> pixel(onLine).getBrightness() > 0.8 && pixel(beside).getBrightness() < 0.15);
        mouse.keys(KeyCode.SHIFT, KeyCode.F1);
        await(() -> lookup(".legend-rows").tryQuery().isPresent());
        assertThat(lookup(".legend .label").queryAllAs(Label.class))
                .extracting(Label::getText)
                .contains("Catalysis", "Branch");
    }

    @Test
    void aRunAnswersClicksAndThePointer() {
        openSquare();
        List<String> clicked = new ArrayList<>();
        interact(() -> diagramDocument().lineActionsProperty().set(new LineActions() {
            @Override
            public void click(String id) {
                clicked.add(id);
            }

            @Override
            public Optional<String> explain(String id) {
                return Optional.of("Nothing fires " + id);
            }
        }));
        assertThat(mouse.hover("ab").bubble()).isEqualTo("Nothing fires ab");
        mouse.click("ab").drag(mouse.at("C"), new Point(150, 180));
        assertThat(clicked).containsExactly("ab");
    }

    @Test
    void everyCommandOfTheEditorHasAKeyThatNoOtherHas() {
        assertThat(onFx(() -> main.workbench().show(DiagramEditor.class).commands()))
                .extracting(Command::key)
                .doesNotContainNull();
        List<KeyCombination> keys = onFx(() -> lookup(".menu-bar").queryAs(MenuBar.class).getMenus().stream()
                .flatMap(menu -> menu.getItems().stream())
                .flatMap(item -> item instanceof Menu inner ? inner.getItems().stream() : Stream.of(item))
                .map(MenuItem::getAccelerator)
                .filter(Objects::nonNull)
                .toList());
        assertThat(keys).doesNotHaveDuplicates();
    }
}
