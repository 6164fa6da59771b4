package org.mimcanvas.app.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.mimcanvas.app.animation.AnimationFixture;
import org.mimcanvas.app.animation.AnimationPanel;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.calculus.congruence.Congruence;
import org.mimcanvas.model.calculus.text.TermParser;
import org.testfx.robot.Motion;

/** The paper's case study from an empty window: drawn, exported and stepped by mouse and keyboard. */
class CaseStudyTest extends AnimationFixture {
    private CanvasDriver mouse;

    @Test
    void drawsExportsAndStepsTheE2f1Map() throws IOException {
        mouse = new CanvasDriver(this, main);
        place(ToolKind.SPECIES, "E2F1", 100, 50, 2);
        place(ToolKind.SPECIES, "DP1", 340, 50, 2);
        place(ToolKind.SPECIES, "pRb", 480, 130, 2);
        place(ToolKind.DNA_SITE, "E2", 280, 250, 1);
        place(ToolKind.SPECIES, "DNA", 560, 250, 1);
        place(ToolKind.SPECIES, "mRNA", 800, 250, 0);
        String dimer = mouse.connect(ToolKind.BINDING, "E2F1", "DP1");
        String trimer = mouse.connect(ToolKind.BINDING, dimer, "pRb");
        String active = mouse.connect(ToolKind.BINDING, dimer, "E2");
        String repressed = mouse.connect(ToolKind.BINDING, trimer, "E2");
        String transcription = mouse.connect(ToolKind.PRODUCTION, "DNA", "mRNA");
        mouse.connect(ToolKind.STIMULATION, active, transcription);
        mouse.connect(ToolKind.INHIBITION, repressed, transcription);
        await(() -> main.document().summaryProperty().get().endsWith(" species"));

        Path exported = willChoose("e2f1.mimc");
        clickOn("#export-mimc");
        await(() -> Files.exists(exported));
        assertThat(Congruence.difference(
                        TermParser.parse(Files.readString(exported)), TermParser.parse(Cases.termText("paper-e2f1"))))
                .isEmpty();

        show(AnimationPanel.class);
        mouse.choose(ToolKind.SELECT);
        awaitState(Map.of("E2F1", 2.0, "DP1", 2.0, "pRb", 2.0, "E2", 1.0, "DNA", 1.0));
        mouse.click(dimer);
        awaitState(Map.of("E2F1", 1.0, "DP1", 1.0, "pRb", 2.0, "E2", 1.0, "DNA", 1.0, dimer, 1.0));
        mouse.click(active);
        awaitState(Map.of("E2F1", 1.0, "DP1", 1.0, "pRb", 2.0, "DNA", 1.0, active, 1.0));
        mouse.click(transcription);
        awaitState(Map.of("E2F1", 1.0, "DP1", 1.0, "pRb", 2.0, "DNA", 1.0, active, 1.0, "mRNA", 1.0));
        awaitPosition(3);
        assertThat(onFx(this::state)).contains("mRNA");
    }

    private void place(ToolKind tool, String name, double x, double y, int amount) {
        mouse.place(tool, name, x, y);
        if (amount != 1) {
            clickOn("#inspect-amount", Motion.DIRECT);
            mouse.keys(KeyCode.SHORTCUT, KeyCode.A).enter(Integer.toString(amount));
        }
    }

    private void awaitState(Map<String, Double> present) {
        DiagramDocument document = diagramDocument();
        await(() -> {
            Map<String, Double> amounts =
                    new HashMap<>(document.overlayProperty().get().amounts());
            amounts.values().removeIf(amount -> amount == 0);
            return amounts.equals(present);
        });
    }
}
