package org.mimcanvas.app.panels.states;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import org.junit.jupiter.api.Test;
import org.mimcanvas.app.animation.AnimationFixture;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.model.diagram.Species;

class StatesPanelTest extends AnimationFixture {
    @Test
    void replaysTheShortestRunToTheFirstMessengerOnTheCanvas() {
        openCase("paper-e2f1.mim");
        show(StatesPanel.class);
        await(() -> text("states-remarks").contains("There are more states"));
        ask("mRNA >= 1");
        await(() -> text("states-headline").equals("Reachable in 3 steps."));
        clickOn("#states-replay");
        await(() -> lookup("#run-trace").tryQuery().isPresent()
                && trace().getItems().size() == 4);
        awaitAmount("mRNA", 0);
        List<String> made = List.of("a", "aE2", "mRNA");
        for (int step = 0; step < made.size(); step++) {
            menu("Step forward");
            awaitPosition(step + 1);
            awaitAmount(made.get(step), 1);
        }
        assertThat(onFx(this::state)).contains("mRNA");
    }

    @Test
    void drawsASmallSystemShowsItsStatesOnTheMapAndFollowsEdits() {
        openCase("paper-enzyme.mim");
        show(StatesPanel.class);
        await(() -> text("states-headline").equals("7 states, 9 transitions, 1 dead state"));
        assertThat(onFx(() -> lookup(".transition").queryAll())).hasSize(9);
        clickOn(".state.dead");
        awaitAmount("C", 3);

        Path file = willChoose("states.aut");
        menu("Export states as DOT or .aut…");
        await(() -> Files.exists(file));
        assertThat(file).content().startsWith("des (0, 9, 7)");

        DiagramDocument document = diagramDocument();
        interact(() -> document.edit("Amount", map -> map.with(((Species) map.get("A")).withAmount(1))));
        await(() -> text("states-headline").startsWith("3 states"));
        ask("Q > 1");
        await(() -> text("states-absence").contains("There is no species or bullet Q"));
    }

    @Test
    void replaysARunOfATerm() {
        openCase("paper-enzyme.mimc");
        show(StatesPanel.class);
        ask("C = 1");
        await(() -> text("states-headline").equals("Reachable in 2 steps."));
        clickOn("#states-replay");
        await(() -> lookup("#run-trace").tryQuery().isPresent()
                && trace().getItems().size() == 3);
        menu("Step forward");
        awaitPosition(1);
        assertThat(onFx(this::state)).contains(":");
    }

    @Test
    void keepsTheLabelsOfAFanApartAndTellsALongStateByItsChanges() throws IOException {
        Path file = willChoose("fan.mimc");
        Files.writeString(
                file,
                IntStream.range(0, 12)
                        .mapToObj(i -> "{ -*> (Product" + i + ") }.Protein" + i)
                        .collect(Collectors.joining(" | ")));
        openFile(file);
        show(StatesPanel.class);
        await(() -> labels().size() == 12 && labels().get(0).getHeight() > 0);
        List<Bounds> labels = onFx(this::labels);
        assertThat(labels)
                .allSatisfy(
                        one -> assertThat(labels).filteredOn(one::intersects).hasSize(1));
        interact(() -> lookup("#state-1").queryButton().fire());
        assertThat(onFx(() -> text("states-chosen")))
                .matches("State 1: +the start, plus Product(\\d+), minus Protein\\1");
    }

    private List<Bounds> labels() {
        return lookup(".transition-label").queryAll().stream()
                .filter(Node::isVisible)
                .map(Node::getBoundsInParent)
                .toList();
    }

    private void ask(String query) {
        await(() -> lookup("#states-query").tryQuery().isPresent());
        interact(() -> lookup("#states-query").queryTextInputControl().setText(query));
        clickOn("Find run");
    }
}
