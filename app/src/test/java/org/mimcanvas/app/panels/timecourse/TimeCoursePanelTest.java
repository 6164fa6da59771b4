package org.mimcanvas.app.panels.timecourse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.mimcanvas.app.animation.AnimationFixture;
import org.mimcanvas.app.cli.Outcome;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.document.TextDocument;
import org.mimcanvas.app.drawing.overlay.Overlay;
import org.mimcanvas.app.panels.states.StatesPanel;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.diagram.change.SavedExperiment;
import org.mimcanvas.model.diagram.whatif.Experiments;
import org.mimcanvas.translator.Source;

class TimeCoursePanelTest extends AnimationFixture {
    @Test
    void showsTheCursorsAmountsOnTheMapAndExportsWhatTheCommandRepeats() throws IOException {
        openCase("paper-enzyme.mim");
        run(Map.of("until", "500", "runs", "4", "points", "50", "seed", "7"));
        await(() -> text("course-remark").startsWith("4 of 4 runs came to a dead state"));
        clickOn("#course-plot");
        awaitAmount("C", 3);
        type(KeyCode.HOME);
        awaitAmount("A", 3);

        Path table = willChoose("course.csv");
        menu("Export time course as CSV…");
        await(() -> Files.exists(table));
        Object[] command = Files.readAllLines(table)
                .get(1)
                .substring("# mimcanvas ".length())
                .split(" ", -1);
        command[1] = Outcome.caseFile("paper-enzyme.mim").toString();
        assertThat(table).content().endsWith(Outcome.of(command).out()).contains("\n500,1,0,");

        Path picture = willChoose("course.svg");
        menu("Export plot…");
        await(() -> Files.exists(picture));
        assertThat(picture).content().contains("--seed 7", ">Time<");

        show(StatesPanel.class);
        assertThat(onFx(() -> main.document() instanceof DiagramDocument map
                        ? map.overlayProperty().get()
                        : null))
                .isEqualTo(Overlay.NONE);
    }

    @Test
    void keepsWhatAnEndlessRunHasWhenItIsStopped() {
        openDiagram(
                Cases.parse(
                        "{'species': [{'id': 'X'}], 'reactions': [{'id': 'b', 'kind': 'production', 'from': 'X', 'products': ['X']}]}"));
        run(Map.of("until", "100"));
        await(() -> lookup("#course-progress").query().isVisible());
        await(() -> lookup("#course-progress .label").queryLabeled().getText().matches("[1-9].* events"));
        clickOn("#course-progress .button");
        await(() -> text("course-remark").matches("Stopped at time [1-9].*"));
        clickOn("#course-plot");
        type(KeyCode.HOME);
        awaitAmount("X", 1);
    }

    @Test
    void scansAnAmountAndSaysWhenTheMapHasChanged() {
        openCase("paper-enzyme.mim");
        show(TimeCoursePanel.class);
        clickOn("#course-scan");
        await(() -> lookup("#course-parameter").queryComboBox().getValue() != null);
        interact(() ->
                lookup("#course-parameter").queryComboBox().getSelectionModel().select(1));
        run(Map.of("until", "1000"));
        await(() -> text("course-figures").startsWith("Seed"));
        clickOn("#course-plot");
        type(KeyCode.END);
        awaitAmount("C", 10);
        DiagramDocument document = diagramDocument();
        interact(() -> document.edit("Add", map -> map.with(Species.of("Z"))));
        assertThat(onFx(() -> text("course-remark"))).startsWith("Edited since");
    }

    @Test
    void runsAgainWithMoreMoleculesAndListsWhatIsPlottedFirst() {
        String idle =
                IntStream.range(0, 9).mapToObj(i -> "{'id': 'X" + i + "'}, ").collect(Collectors.joining());
        openDiagram(Cases.parse("{'species': [" + idle
                + "{'id': 'A'}], 'reactions': [{'id': 'd', 'kind': 'degradation', 'from': 'A', 'rate': 2}]}"));
        run(Map.of("until", "1000"));
        await(() -> text("course-remark").endsWith("Each species starts with one molecule."));
        clickOn("#course-more");
        await(() -> text("course-figures").endsWith("100 events"));
        assertThat(onFx(() -> lookup("#course-more").query().isVisible())).isFalse();
        assertThat(onFx(() -> List.copyOf(
                        lookup("#course-nodes").<String>queryListView().getItems())))
                .startsWith("A", "X0", "X1");
    }

    @Test
    void forgetsAFailureOnceTheTermIsEdited() {
        interact(() -> main.open(new Source.OfTerm("open.mimc", "A |")));
        run(Map.of());
        await(() -> text("course-placeholder").contains("Expected"));
        interact(() -> ((TextDocument) main.document()).edit("Type", text -> text + " B"));
        assertThat(onFx(() -> text("course-placeholder"))).startsWith("Run simulates");
    }

    @Test
    void overlaysATableFitsItAndKeepsTheResultAsOneEdit() throws IOException {
        Path cases = Path.of("../resources/cases/fitting");
        openDiagram(Cases.parse(Files.readString(cases.resolve("chain.mim"))));
        DiagramDocument document = diagramDocument();
        Diagram before = onFx(document::value);
        Files.copy(cases.resolve("chain.csv"), willChoose("chain.csv"));
        menu("Overlay data…");
        await(() -> text("course-remark").startsWith("Drag in the plot"));
        for (String words : List.of("conv", "degr")) {
            clickOn("#course-add-slider").write(words, 0).type(KeyCode.ENTER);
        }
        interact(() -> lookup(".course-slider .slider").queryAs(Slider.class).setValue(-0.5));
        clickOn("#course-plot");
        type(KeyCode.END);
        await(() -> Math.abs(document.overlayProperty().get().amounts().getOrDefault("A", 0.0) - 100 * Math.exp(-1.2))
                < 1e-3);
        clickOn("#course-fit");
        await(() -> text("course-data-remark").startsWith("Cost 15.8"));
        assertThat(onFx(document::value)).isEqualTo(before);
        clickOn("#course-keep");
        assertThat(onFx(() -> document.value().namedValues().value("decay.rate")))
                .isCloseTo(0.2055, within(1e-3));
        await(() -> !lookup("#course-keep").query().isVisible());
        assertThat(onFx(() -> text("course-data-remark"))).startsWith("Cost 15.8");
        interact(document::undo);
        assertThat(onFx(document::value)).isEqualTo(before);
        await(() -> text("course-data-remark").isEmpty());
    }

    @Test
    void comparesExperimentsAndMarksTheirChanges() throws IOException {
        SavedExperiment pulse =
                SavedExperiment.of("Pulse", List.of(Change.add("A", "5").withTime(2.0)));
        openDiagram(Experiments.save(Cases.diagram("paper-enzyme"), pulse));
        run(Map.of());
        interact(() -> lookup("#course-experiments").queryAs(MenuButton.class).getItems().stream()
                .filter(item -> "Compare all".equals(item.getText()))
                .findFirst()
                .orElseThrow()
                .fire());
        await(() -> !lookup("#course-placeholder").query().getParent().isVisible()
                && text("course-figures").startsWith("Seed"));
        Path picture = willChoose("compared.svg");
        menu("Export plot…");
        await(() -> Files.exists(picture));
        assertThat(picture).content().contains(">No change<", ">Pulse<", ">add A = 5<", ">C (free)<");
    }

    private void run(Map<String, String> fields) {
        show(TimeCoursePanel.class);
        await(() -> lookup("#course-run").tryQuery().isPresent());
        interact(() -> fields.forEach(
                (id, text) -> lookup("#course-" + id).queryTextInputControl().setText(text)));
        clickOn("#course-run");
    }
}
