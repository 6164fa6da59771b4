package org.mimcanvas.app.panels.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.mimcanvas.app.animation.AnimationFixture;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Settings;

class NetworkPanelTest extends AnimationFixture {
    private void awaitRows(int species, int reactions) {
        await(() -> lookup("#network-species").tryQuery().isPresent()
                && lookup("#network-species").queryListView().getItems().size() == species
                && lookup("#network-reactions").queryListView().getItems().size() == reactions);
    }

    @Test
    void isLinkedWithTheMapAndComparesTheReadings() {
        openCase("paper-interpretations.mim");
        DiagramDocument document = diagramDocument();
        show(NetworkPanel.class);
        awaitRows(6, 5);
        clickOn("Compare");
        awaitRows(10, 20);
        assertThat(onFx(() -> text("network-summary")))
                .isEqualTo("Explicit: 6 species, 5 reactions. Combinatorial adds 4 species, 15 reactions.");
        clickOn("Only what is added");
        awaitRows(4, 15);

        interact(() -> document.select(Set.of("pB")));
        awaitRows(3, 3);
        clickCell("#network-species", Integer.valueOf(0)::equals);
        assertThat(onFx(document.highlightProperty()::get)).contains("B", "pB");
        clickOn("#network-selection");
        clickOn("#network-filter").write("MODIF");
        awaitRows(0, 3);
    }

    @Test
    void explainsAPolymerAndOffersTheCure() {
        DiagramDocument document = openDiagram(Cases.diagram("paper-e2f1")
                .withSettings(Settings.DEFAULT
                        .withInterpretation(Interpretation.COMBINATORIAL)
                        .withMaxComplexSize(8)));
        show(NetworkPanel.class);
        await(() -> document.highlightProperty().get().containsAll(Set.of("aE2", "bE2")));
        clickOn("These lines compete for one site");
        await(() -> !lookup("#network-blow-up").query().isVisible());
        assertThat(diagram().contingencies()).hasSize(4);
        assertThat(onFx(document.highlightProperty()::get)).isEmpty();
    }

    @Test
    void aMapTooLargeToListAnimatesAllTheSame() {
        openCase("scaffold-40.mim");
        show(NetworkPanel.class);
        await(() -> text("network-absence").contains("can still be animated"));
        clickOn("Animate it");
        await(() -> text("run-remark").equals("On demand"));
        fireFromList("b1");
        assertThat(onFx(this::state)).contains("999×S");
    }

    @Test
    void listsATerm() {
        openCase("paper-enzyme.mimc");
        show(NetworkPanel.class);
        awaitRows(4, 3);
    }
}
