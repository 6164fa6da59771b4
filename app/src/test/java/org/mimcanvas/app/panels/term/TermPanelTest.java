package org.mimcanvas.app.panels.term;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javafx.geometry.Bounds;
import javafx.scene.control.ChoiceBox;
import javafx.scene.input.Clipboard;
import org.junit.jupiter.api.Test;
import org.mimcanvas.app.WindowFixture;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.calculus.congruence.Congruence;
import org.mimcanvas.model.calculus.text.Notation;
import org.mimcanvas.model.calculus.text.TermParser;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Species;

class TermPanelTest extends WindowFixture {
    private static final Diagram INHIBITED = Diagram.of(
            Species.of("A"),
            Species.of("B"),
            Species.of("Inh"),
            Reaction.of("ab", ReactionKind.BINDING, "A", "B"),
            Contingency.of("stop", ContingencyKind.INHIBITION, "Inh", "ab"));

    private TermArea area() {
        return lookup("#term-view .term-area").query();
    }

    private void awaitText(String part) {
        await(() -> lookup("#term-view .term-area").tryQuery().isPresent()
                && area().getText().contains(part));
    }

    private List<String> linked(DiagramDocument document, String id) {
        return onFx(() -> {
            document.select(Set.of(id));
            return area().marked(TermArea.Mark.LINKED).stream()
                    .map(range -> area().getText(range.start(), range.end()))
                    .toList();
        });
    }

    @Test
    void followsEditsAndIsLinkedToTheSelection() {
        DiagramDocument document = openDiagram(INHIBITED);
        awaitText("(; Inh) ->B {}");
        assertThat(onFx(document.summaryProperty()::get)).isEqualTo("4 species");
        assertThat(linked(document, "ab")).contains("(; Inh) ->B {}", "(; Inh) ->A {}");
        assertThat(linked(document, "stop")).containsExactly("Inh", "Inh");
        assertThat(linked(document, "A")).contains("let mu_A = { (; Inh) ->B {} };", "A", "mu_A.A");

        clickOnText("->");
        await(() -> document.selection().equals(Set.of("ab")));
        clickOnText("Inh");
        await(() -> document.selection().equals(Set.of("Inh")));

        interact(() -> document.edit("Add", diagram -> diagram.with(Reaction.modification("pa", "p", "A"))));
        awaitText("=>p {}");
        interact(() ->
                document.edit("Add", diagram -> diagram.with(Species.of("twin").withName("A"))));
        await(() -> document.summaryProperty().get().startsWith("no term"));
        interact(document::undo);
        awaitText("=>p {}");
    }

    @Test
    void followsTheSelection() {
        DiagramDocument document = openDiagram(INHIBITED.with(Reaction.modification("pi", "p", "Inh")));
        awaitText("=>p {}");
        clickOn("#term-selection-only");
        interact(() -> document.select(Set.of("A", "B")));
        awaitText("# Only A, B");
        String shown = onFx(() -> area().getText());
        assertThat(shown).contains("(; Inh) ->B {}").doesNotContain("=>p");
        interact(() -> document.select(Set.of()));
        awaitText("=>p {}");
    }

    private void clickOnText(String text) {
        Bounds bounds = onFx(() -> {
            area().layout();
            int start = area().getText().indexOf(text);
            return area().getCharacterBoundsOnScreen(start, start + 1).orElseThrow();
        });
        clickOn(bounds.getCenterX(), bounds.getCenterY());
    }

    @Test
    void copiesAndExportsWhatCanBeReadBack() throws IOException {
        openCase("paper-e2f1.mim");
        awaitText("mu_E2F1");
        interact(() -> lookup("#term-notation").<ChoiceBox<Notation>>query().setValue(Notation.UNICODE));
        awaitText("μ_E2F1");
        clickOn("Copy");
        await(() -> String.valueOf(Clipboard.getSystemClipboard().getString()).contains("μ_E2F1"));

        Path file = willChoose("e2f1.mimc");
        clickOn("Export…");
        await(() -> Files.exists(file));
        assertThat(Congruence.holds(
                        TermParser.parse(Files.readString(file)), TermParser.parse(Cases.termText("paper-e2f1"))))
                .isTrue();
        Path latex = willChoose("e2f1.tex");
        menu("Export MIMc…");
        await(() -> Files.exists(latex));
        assertThat(Files.readString(latex)).startsWith("\\documentclass");
    }
}
