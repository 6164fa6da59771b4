package org.mimcanvas.app.panels.problems;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.ListView;
import org.junit.jupiter.api.Test;
import org.mimcanvas.app.WindowFixture;
import org.mimcanvas.app.drawing.Layout;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Species;

class ProblemsPanelTest extends WindowFixture {
    @Test
    void aClickSelectsTheElementAndAFixMendsIt() {
        openDiagram(Layout.complete(Diagram.of(
                Species.of("A"),
                Species.of("B"),
                Reaction.of("one", ReactionKind.BINDING, "A", "B"),
                Reaction.of("two", ReactionKind.BINDING, "B", "A"))));
        show(ProblemsPanel.class);
        ListView<Problem> list = lookup("#problems").queryListView();
        await(() -> list.getItems().size() == 1
                && lookup(".problem .button").tryQuery().isPresent());
        assertThat(lookup("#problems-tab .badge").queryLabeled().getWidth()).isPositive();
        clickOn(".problem .label");
        assertThat(diagramDocument().selection()).contains("two");
        clickOn(".problem .button");
        await(() -> list.getItems().isEmpty());
        assertThat(diagram().reactions()).hasSize(1);
    }
}
