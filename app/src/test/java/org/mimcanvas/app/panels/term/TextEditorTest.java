package org.mimcanvas.app.panels.term;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.mimcanvas.app.animation.AnimationFixture;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.translator.Source;

class TextEditorTest extends AnimationFixture {
    private TermArea area() {
        return lookup("#term-editor").query();
    }

    private void open(String text, String summary) {
        interact(() -> main.open(new Source.OfTerm("test.mimc", text)));
        awaitSummary(summary);
    }

    private void awaitSummary(String summary) {
        await(() -> main.document().summaryProperty().get().startsWith(summary));
    }

    private List<String> marked(TermArea.Mark mark) {
        return onFx(() -> area().marked(mark).stream()
                .map(range -> area().getText(range.start(), range.end()))
                .toList());
    }

    @Test
    void marksAMistakeAsItIsTypedAndUndoesTheWord() {
        open("# note\r\n(A:B)", "strongly consistent");
        interact(() -> {
            area().requestFocus();
            area().moveTo(area().getLength());
        });
        assertThat(marked(TermArea.Mark.BRACKET)).containsExactly("(", ")");
        write(":C:D", 0);
        await(() -> lookup(".term-mistake")
                .<Label>query()
                .getText()
                .startsWith("line 2, column 1: ':' is not associative"));
        assertThat(marked(TermArea.Mark.MISTAKE)).containsExactly("(A:B):C:D");

        push(KeyCode.CONTROL, KeyCode.Z);
        awaitSummary("strongly consistent");
        assertThat(onFx(() -> area().getText())).isEqualTo("# note\n(A:B)");
        assertThat(onFx(() -> main.document().modifiedProperty().get())).isFalse();
    }

    @Test
    void aWitnessRunLoadsIntoTheAnimation() {
        open("{-*> ({=>p {}}.A:B)}.D | A", "inconsistent");
        interact(() -> lookup("Animate the run").<Hyperlink>query().fire());
        awaitPosition(0);
        menu("Step forward");
        awaitPosition(1);
        menu("Step forward");
        awaitPosition(2);
        assertThat(state()).isEqualTo("A | A | B");
    }

    @Test
    void aWeakTermIsRefusedThenRepairedThenDrawn() {
        open("{->B {}}.A | {}.B", "weakly consistent");
        assertThat(marked(TermArea.Mark.WITNESS)).containsExactly("->B {}", "{}.B");
        clickOn("Show as diagram");
        assertThat(answer("OK")).contains("has no mirror offer");

        interact(() -> lookup("Repair").queryButton().fire());
        awaitSummary("strongly consistent");
        assertThat(onFx(() -> area().getText())).isEqualTo("{ ->B {} }.A | { ->A {} }.B\n");

        menu("Show as diagram");
        await(() -> main.document() instanceof DiagramDocument);
        assertThat(diagram().reactions()).hasSize(1);
        assertThat(diagram().species()).hasSize(2).allMatch(species -> species.position() != null);
    }
}
