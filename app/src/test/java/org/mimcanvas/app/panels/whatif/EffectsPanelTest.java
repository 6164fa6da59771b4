package org.mimcanvas.app.panels.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Button;
import org.junit.jupiter.api.Test;
import org.mimcanvas.app.WindowFixture;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.model.diagram.change.Change;

class EffectsPanelTest extends WindowFixture {
    @Test
    void anExperimentRunsPastItsLastChange() {
        List<Change> drug = List.of(Change.knockOut("MEK").withTime(50.0));

        assertThat(ExperimentDialog.pastChanges(10.0, drug)).isEqualTo(100);
        assertThat(ExperimentDialog.pastChanges(60.0, drug)).isEqualTo(60);
        assertThat(ExperimentDialog.pastChanges(null, List.of(Change.knockOut("MEK"))))
                .isNull();
    }

    @Test
    void aClickKnocksOutAndRecoloursAndAnotherRestores() {
        openFile(Path.of("../resources/examples/mapk-cascade.mim"));
        show(EffectsPanel.class);
        DiagramDocument document = diagramDocument();
        interact(() -> document.lineActionsProperty().get().click("MKP3"));
        await(() -> lookup("#effects-summary").queryLabeled().getText().equals("4 up, 3 down"));
        interact(() -> document.select(List.of("Ras-GTP")));
        await(() -> document.forecastProperty().get().carriers().containsAll(List.of("cleavage_3", "modification")));
        Path figure = willChoose("figure.svg");
        clickOn("Export…");
        await(() -> Files.exists(figure));
        assertThat(figure).content().contains("knock out MKP3", "carries the effect");
        clickOn("#changes .change");
        await(() -> document.forecastProperty().get().effects().isEmpty());

        interact(() -> document.select(List.of("Ras-GTP")));
        menu("Cut");
        assertThat(lookup("#notice").queryLabeled().getText()).contains("now goes by itself");
        interact(document::undo);
        interact(() -> document.select(List.of("Ras-GTP")));
        menu("Delete");
        assertThat(lookup("#notice").queryLabeled().getText()).contains("now goes by itself");
        interact(() -> ((Button) lookup("#notice").queryLabeled().getGraphic()).fire());
        assertThat(diagram().settings().changes()).containsExactly(Change.knockOut("Ras-GTP"));
        assertThat(diagram().contains("Ras-GTP")).isTrue();
    }
}
