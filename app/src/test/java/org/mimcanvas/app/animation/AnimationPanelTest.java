package org.mimcanvas.app.animation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.document.TextDocument;
import org.mimcanvas.app.drawing.overlay.Overlay;
import org.mimcanvas.app.editor.CanvasDriver;
import org.mimcanvas.app.panels.network.NetworkPanel;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.text.TermParser;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Rates;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.translator.Source;

class AnimationPanelTest extends AnimationFixture {
    private String derivation() {
        return onFx(() -> Stream.of(".label", "TextFlow")
                .flatMap(kind -> lookup("#run-derivation").query().lookupAll(kind).stream())
                .map(node -> node instanceof Label label ? label.getText() : node.getAccessibleText())
                .collect(Collectors.joining("\n")));
    }

    @Test
    void stepsTheCaseStudyFromTheListAndTheMapThenBranches() {
        animate("paper-e2f1.mim");
        DiagramDocument document = diagramDocument();
        CanvasDriver canvas = new CanvasDriver(this, main);
        assertThat(onFx(() -> document.overlayProperty().get().lit())).containsExactly("a");
        canvas.click("transcribe");
        await(() -> text("run-notice").contains("cannot fire: it needs"));

        canvas.click("a");
        awaitPosition(1);
        fireFromList("aE2");
        fireFromList("transcribe");
        awaitAmount("mRNA", 1);
        assertThat(onFx(() -> text("run-action"))).isEqualTo("DNA ─▷ {mRNA}");
        assertThat(derivation()).contains("(5) lossless production", "(10) parallel composition", "DNA ∉ ι");

        clickCell("#run-trace", Integer.valueOf(1)::equals);
        awaitAmount("mRNA", 0);
        fireFromList("b");
        await(() -> text("run-notice").equals("Branched after step 1."));
        clickOn("Return to the trace of 3 steps");
        await(() -> trace().getItems().size() == 4);

        show(NetworkPanel.class);
        assertThat(onFx(document.overlayProperty()::get)).isEqualTo(Overlay.NONE);
    }

    @Test
    void onlyAChangeOfMeaningRestartsTheRun() {
        animate("paper-e2f1.mim");
        DiagramDocument document = diagramDocument();
        fireFromList("a");
        interact(() -> document.edit("Move", map -> map.with(((Species) map.get("E2")).withPosition(new Point(9, 9)))));
        interact(() ->
                document.edit("Rate", map -> map.with(((Reaction) map.get("a")).withRates(Rates.DEFAULT.withRate(7)))));
        await(() -> rows().stream().anyMatch(row -> row instanceof StepRow.Enabled step && step.propensity() == 7));
        awaitPosition(1);

        interact(() -> document.edit("Amount", map -> map.with(((Species) map.get("E2")).withAmount(5))));
        awaitPosition(0);
        assertThat(onFx(() -> text("run-notice"))).contains("restarted");
        interact(() -> document.edit("Break", map -> map.without(List.of("DNA"))));
        await(() -> text("run-absence").contains("Nothing can run"));
    }

    @Test
    void theCombinatorialReadingLetsABindAPhosphorylatedBThatHoldsC() {
        animate("paper-interpretations.mim");
        fireFromList("pB");
        assertThat(onFx(() -> text("run-dead"))).isEqualTo("Dead state: the run ends after 1 step.");

        menu("Heuristic");
        await(() -> text("run-remark").equals("Certain steps only"));
        awaitPosition(1);
        assertThat(onFx(this::rows))
                .filteredOn(StepRow.Possible.class::isInstance)
                .extracting(StepRow::line)
                .containsExactlyInAnyOrder("AB", "BC");
        clickOn("Switch to combinatorial");
        await(() -> text("run-dead").isEmpty());
        List.of("BC", "AB").forEach(this::fireFromList);
        awaitPosition(3);
        menu("Explicit");
        await(() -> text("run-notice").contains("restarted"));
        awaitPosition(0);
        menu("Combinatorial");
        await(() -> text("run-notice").isEmpty());
        assertThat(diagram().settings().interpretation()).isEqualTo(Interpretation.COMBINATORIAL);

        String proofs = "";
        for (List<String> order : List.of(List.of("pB", "BC", "AB"), List.of("pB", "AB", "BC"))) {
            order.forEach(this::fireFromList);
            assertThat(onFx(this::state)).contains("A", "[p~B]", "C").doesNotContain("|");
            proofs += derivation();
            menu("Reset the run");
            awaitPosition(0);
        }
        assertThat(proofs).contains("the two meet in an encounter", "(4) conversion");
    }

    @Test
    void offersMoreMoleculesWhereALineNeedsASecond() {
        openDiagram(Cases.parse(
                "{'species': [{'id': 'A'}], 'reactions': [{'id': 'AA', 'kind': 'binding', 'from': 'A', 'to': 'A'}]}"));
        show(AnimationPanel.class);
        await(() -> text("run-notice").equals("Some lines need a second molecule."));
        clickOn("#run-offer");
        awaitAmount("A", 100);
        await(() -> text("run-notice").isEmpty());
    }

    @Test
    void aTermPlaysToItsDeadStateAndOutlastsAComment() {
        interact(() -> main.open(new Source.OfTerm("decay.mimc", "30*{-*> (0)}.A")));
        show(AnimationPanel.class);
        interact(() -> lookup("#run-speed").queryAs(Slider.class).setValue(100));
        menu("Pick steps by their propensities");
        menu("Play or pause");
        await(() ->
                lookup("#run-dead").tryQuery().isPresent() && text("run-dead").contains("after 30 steps"));

        interact(() -> ((TextDocument) main.document()).edit("Type", text -> text + " # decays"));
        type(KeyCode.F7);
        awaitPosition(29);
        assertThat(onFx(this::state)).endsWith("A").doesNotContain("×");
    }

    @Test
    void aTraceIsSavedExportedAndOpenedAgain() throws IOException {
        animate("paper-e2f1.mim");
        List.of("a", "aE2", "transcribe").forEach(this::fireFromList);
        Path saved = willChoose("run.mimtrace");
        menu("Save trace…");
        await(() -> Files.exists(saved));
        Path latex = willChoose("run.tex");
        menu("Export trace and derivations as LaTeX…");
        await(() -> Files.exists(latex));
        assertThat(Files.readString(latex))
                .startsWith("\\documentclass")
                .contains("3.\\;\\xrightarrow", "\\dfrac")
                .endsWith("\\end{document}\n");
        menu("Copy state");
        await(() -> String.valueOf(Clipboard.getSystemClipboard().getString()).contains("mRNA"));
        assertThat(TermParser.parse(onFx(() -> Clipboard.getSystemClipboard().getString()))
                        .counts())
                .containsKey(Name.of("mRNA"));

        menu("Reset the run");
        willChoose("run.mimtrace");
        menu("Open trace…");
        await(() -> text("run-notice").startsWith("run.mimtrace: 3 steps"));
        interact(() -> lookup("#run-speed").queryAs(Slider.class).setValue(6));
        menu("Play or pause");
        await(() -> text("run-notice").startsWith("End of the trace"));
        awaitAmount("mRNA", 1);

        DiagramDocument document = diagramDocument();
        interact(() -> document.edit("Amount", map -> map.with(((Species) map.get("E2")).withAmount(0))));
        willChoose("run.mimtrace");
        menu("Open trace…");
        assertThat(answer("OK")).contains("Step 2", "The map has changed");
        awaitPosition(0);
    }
}
