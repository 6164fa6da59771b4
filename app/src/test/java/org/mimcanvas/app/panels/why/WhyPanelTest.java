package org.mimcanvas.app.panels.why;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import org.mimcanvas.app.animation.AnimationFixture;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.document.WhyQuestion;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.change.Change;

class WhyPanelTest extends AnimationFixture {
    @Test
    void tellsAStoryReplaysItAndFollowsAKnockOut() {
        openCase("paper-e2f1.mim");
        DiagramDocument document = diagramDocument();
        interact(() -> document.askWhy(WhyQuestion.ofNode(document.value(), "mRNA")));
        await(() -> text("why-summary").startsWith("It takes 3 steps"));
        assertThat(onFx(() -> lookup(".why-step").queryAll())).hasSize(3);
        await(() -> document.highlightProperty().get().containsAll(Set.of("a", "aE2", "transcribe")));

        clickOn("#why-replay");
        await(() -> lookup("#run-trace").tryQuery().isPresent()
                && trace().getItems().size() == 4);
        menu("Step forward");
        awaitPosition(1);
        menu("Why this step?");
        await(() -> text("why-summary").startsWith("Step 1 needs no earlier step"));

        interact(() -> document.askWhy(new WhyQuestion.OfState("mRNA")));
        interact(() -> document.edit("Knock out", map -> map.withChanges(List.of(Change.knockOut("DP1")))));
        await(() -> text("why-summary").equals("There is never any mRNA, because DP1 is knocked out."));
    }

    @Test
    void aLongStoryStaysWithinThePanelsWidth() {
        openCase("paper-enzyme.mim");
        DiagramDocument document = diagramDocument();
        interact(() -> document.edit("Amount", map -> map.with(((Species) map.get("A")).withAmount(10))));
        interact(() -> document.askWhy(new WhyQuestion.OfState("C >= 10")));
        await(() -> lookup(".why-step").queryAll().size() == 20
                && lookup(".why-step").queryAs(Label.class).getHeight() > 0);
        interact(() -> {
            Node panel = lookup("#why-story").query();
            double edge = panel.localToScene(panel.getLayoutBounds()).getMaxX();
            assertThat(lookup(".why-step").queryAllAs(Label.class)).allSatisfy(box -> {
                assertThat(box.localToScene(box.getLayoutBounds()).getMaxX()).isLessThan(edge);
                assertThat(box.getHeight()).isGreaterThanOrEqualTo(box.prefHeight(box.getWidth()));
            });
        });
    }
}
