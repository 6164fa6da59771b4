package org.mimcanvas.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.Callable;
import javafx.geometry.Bounds;
import javafx.scene.control.Control;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.mimcanvas.app.WindowFixture;
import org.mimcanvas.app.animation.AnimationPanel;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.formats.importing.ImportReport;

class ActivitiesTest extends WindowFixture {
    @Test
    void aPanelCanStandBelowTheMapBesideItOrInItsPlace() {
        openCase("paper-e2f1.mim");
        show(AnimationPanel.class);
        assertThat(lookup("#activity-step").queryAs(ToggleButton.class).isSelected())
                .isTrue();
        Bounds below = canvas();

        menu("Panel beside the map");
        await(() -> canvas().getHeight() > below.getHeight() + 100 && canvas().getWidth() < below.getWidth());

        menu("Panel fills the window");
        await(() -> lookup("#canvas").tryQuery().isEmpty());

        menu("Draw");
        await(() -> lookup("#canvas").tryQuery().isPresent()
                && lookup("#panel-filling").tryQuery().isEmpty());
    }

    @Test
    void anItemOfTheImportNoticeSelectsItsElements() {
        DiagramDocument document = openDiagram(Diagram.of(Species.of("A"), Species.of("B")));
        ImportReport.Item item = new ImportReport.Item(ImportReport.Topic.ASSUMED, "B is a protein.", List.of("B"));
        interact(() -> ((DocumentTab) main.workbench()).report(new ImportReport("Read 2 boxes.", List.of(item))));

        clickOn("#import-details");
        clickOn("Assumed: B is a protein.");

        assertThat(onFx(document::selection)).containsExactly("B");
    }

    @Test
    void theButtonsStayPutWhenTheInterpretationChanges() {
        Callable<Double> place = () -> {
            stage.getScene().getRoot().applyCss();
            stage.getScene().getRoot().layout();
            return lookup("#activity-step").query().localToScene(0, 0).getX();
        };
        double before = onFx(place);
        menu("Combinatorial");

        assertThat(diagram().settings().interpretation()).isEqualTo(Interpretation.COMBINATORIAL);
        assertThat(onFx(place)).isEqualTo(before);
    }

    private Bounds canvas() {
        return lookup("#canvas").query().getLayoutBounds();
    }

    @Test
    void aControlHasItsLatestTooltipOnceThePointerComes() {
        Control button = lookup("#export-mimc").query();
        interact(() -> Controls.explain(button, "Before"));
        moveTo(button);
        await(() -> button.getTooltip() != null);
        assertThat(onFx(() -> button.getTooltip().getText())).isEqualTo("Before");

        interact(() -> Controls.explain(button, "After"));
        assertThat(onFx(() -> button.getTooltip().getText())).isEqualTo("After");
    }

    @Test
    void altAndADigitChoosesAnActivityFromATermsText() {
        interact(() -> main.open(new Source.OfTerm("written", "A | B")));
        clickOn(".term-area");
        push(KeyCode.ALT, KeyCode.DIGIT3);

        await(() -> lookup("#activity-step").<ToggleButton>query().isSelected());
        assertThat(onFx(() -> main.document().source())).isEqualTo(new Source.OfTerm("written", "A | B"));
    }
}
