package org.mimcanvas.app.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Caption;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Pin;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Route;
import org.mimcanvas.model.diagram.SpeciesKind;

class DrawingGesturesTest extends EditorFixture {
    @Test
    void placesAndNamesSpeciesAndLabelsInOneStep() {
        open(Diagram.EMPTY);
        assertThat(lookup(".invitation").query().isVisible()).isTrue();
        assertOneStep(() -> mouse.place(ToolKind.SPECIES, "NF-κB", 102, 58));
        assertThat(species("NF-κB").position()).isEqualTo(new Point(100, 60));
        assertThat(lookup(".invitation").query().isVisible()).isFalse();

        mouse.click(new Point(300, 60)).enter("NF-κB");
        assertThat(mouse.bubble()).contains("already on the map");
        mouse.keys(KeyCode.ESCAPE);
        assertThat(diagram().elements()).hasSize(1);

        mouse.choose(ToolKind.SELECT).doubleClick(new Point(300, 160)).enter("vsbm");
        assertThat(species("vsbm").kind()).isEqualTo(SpeciesKind.ELEMENTARY);
        assertThat(lookup("#tool-select").queryAs(ToggleButton.class).isSelected())
                .isTrue();

        clickOn("#tool-dna-site");
        mouse.click(new Point(100, 160)).enter("E2");
        assertThat(species("E2").kind()).isEqualTo(SpeciesKind.DNA_SITE);
        assertOneStep(() -> mouse.place(ToolKind.LABEL, "Nucleus", 500, 100));
        assertThat(diagram().all(Caption.class)).extracting(Caption::text).containsExactly("Nucleus");
    }

    @Test
    void connectsToBulletsAndLinesAndFromABondLine() {
        openSquare();
        assertOneStep(() -> mouse.choose(ToolKind.BINDING).drag(mouse.at("C"), mouse.onSegment("ab")));
        String abc = mouse.selected();
        assertThat(Names.ofNode(diagram(), abc)).isEqualTo("C:(A:B)");
        mouse.choose(ToolKind.COVALENT_BINDING).drag(mouse.onSegment("ab"), mouse.at("D"));
        String bond = mouse.selected();
        assertThat(Names.ofNode(diagram(), bond)).isEqualTo("[(A:B)=D]");
        assertThat(line(mouse.connect(ToolKind.CLEAVAGE, "B", bond)).to()).isEqualTo(bond);

        String target = abc;
        for (ToolKind tool :
                List.of(ToolKind.STIMULATION, ToolKind.REQUIREMENT, ToolKind.INHIBITION, ToolKind.CATALYSIS)) {
            Contingency drawn = (Contingency) line(mouse.connect(tool, "D", target));
            assertThat(drawn.kind().name()).isEqualTo(tool.name());
            assertThat(drawn.to()).isEqualTo(target);
            target = tool == ToolKind.STIMULATION ? drawn.id() : abc;
        }
    }

    @Test
    void anIllegalTargetSaysWhyAndEscapeAbandonsADrag() {
        openSquare();
        Diagram before = diagram();
        mouse.choose(ToolKind.INHIBITION).hold(mouse.at("C"), mouse.at("D"));
        assertThat(mouse.bubble()).contains("must point at a reaction line");
        mouse.release(MouseButton.PRIMARY);
        mouse.choose(ToolKind.BINDING).hold(mouse.at("B"), mouse.at("A"));
        assertThat(mouse.bubble()).contains("already drawn");
        mouse.moveTo(mouse.at("D"));
        assertThat(mouse.bubble()).isEqualTo("binding of B and D");
        mouse.keys(KeyCode.ESCAPE).release(MouseButton.PRIMARY);
        assertThat(diagram()).isSameAs(before);
    }

    @Test
    void drawsHomodimersModificationsSinksAndSources() {
        openSquare();
        assertOneStep(() -> mouse.choose(ToolKind.BINDING).drag(mouse.at("C"), new Point(180, 220), mouse.at("C")));
        assertThat(Names.ofNode(diagram(), mouse.selected())).isEqualTo("C:C");
        mouse.choose(ToolKind.HOMODIMER).click("D");
        assertThat(Names.ofNode(diagram(), mouse.selected())).isEqualTo("D:D");

        assertOneStep(() -> mouse.choose(ToolKind.MODIFICATION)
                .drag(new Point(500, 60), mouse.at("B"))
                .enter("P:S15"));
        assertThat(reaction(mouse.selected()))
                .extracting(
                        Reaction::modifier, Reaction::to, line -> line.route().start())
                .containsExactly("P:S15", "B", new Pin.Free(new Point(500, 60)));
        mouse.click("A").enter("Ub");
        assertThat(Names.ofNode(diagram(), mouse.selected())).isEqualTo("[Ub~A]");

        mouse.choose(ToolKind.DEGRADATION).drag(mouse.at("ab"), new Point(250, 140));
        assertThat(Names.of(diagram(), mouse.selected())).isEqualTo("degradation of A:B");
        mouse.choose(ToolKind.SOURCE).click("C");
        assertThat(reaction(mouse.selected()))
                .extracting(Reaction::from, Reaction::products)
                .containsExactly(null, List.of("C"));
    }

    @Test
    void addsProductsByDragsClicksAndDropsInTheOpen() {
        openSquare();
        mouse.choose(ToolKind.CONVERSION).click("C").click("D");
        String line = mouse.selected();
        assertOneStep(
                () -> mouse.drag(mouse.onSegment(line), new Point(560, 140)).enter("E"));
        mouse.drag(mouse.onSegment(line), mouse.at("D"));
        assertThat(reaction(line).products()).containsExactly("D", "E", "D");
    }

    @Test
    void aBranchInheritsTheContingenciesOnTheStretchThatItShares() {
        Reaction make = Reaction.of("make", ReactionKind.PRODUCTION, "C", null).withProducts(List.of("D"));
        Contingency near = Contingency.of("near", ContingencyKind.INHIBITION, "A", "make");
        openSquare(make, species("E", 400, 140), near.withRoute(Route.AUTOMATIC.withEnd(new Pin.OnLine(0.2))));
        assertOneStep(() -> mouse.choose(ToolKind.BRANCH).drag(new Point(250, 220), mouse.at("E")));
        String branch = mouse.selected();
        assertThat(reaction(branch).branch()).isEqualTo(new Branch("make", End.FROM, List.of("near")));
        assertThat(reaction(branch).products()).containsExactly("E");

        mouse.choose(ToolKind.REQUIREMENT).drag(mouse.at("B"), new Point(320, 220));
        assertThat(reaction(branch).branch().inherits()).containsExactly("near");

        mouse.choose(ToolKind.SELECT).click("near");
        assertOneStep(() -> mouse.drag(mouse.figure("near").path().end(), new Point(290, 220)));
        assertThat(reaction(branch).branch().inherits()).isEmpty();
        assertThat(notices()).contains("shares no contingency");
    }

    @Test
    void drawsTheRestOfKohnsNotation() {
        openSquare(Reaction.of("cd", ReactionKind.BINDING, "C", "D"));
        assertThat(reaction(mouse.connect(ToolKind.STATE_COMBINATION, "ab", "cd"))
                        .kind())
                .isEqualTo(ReactionKind.STATE_COMBINATION);
        assertThat(reaction(mouse.connect(ToolKind.TEMPLATE, "A", "C")).template())
                .isTrue();
        mouse.place(ToolKind.CONCEPTUAL, "Death", 600, 220);
        assertThat(((Contingency) line(mouse.connect(ToolKind.ABSOLUTE_INHIBITION, "D", "Death"))).absolute())
                .isTrue();
        mouse.choose(ToolKind.IN_TRANS).click("cd");
        assertThat(reaction("cd").inTrans()).isTrue();

        assertOneStep(() -> mouse.choose(ToolKind.FEATURE).click("B").enter("SH2"));
        mouse.click("B").enter("SH3");
        assertThat(List.of(species("SH2").owner(), species("SH3").owner())).containsExactly("B", "SH2");

        assertOneStep(() -> mouse.choose(ToolKind.IMPLICIT_COMPLEX).drag(new Point(40, 20), new Point(150, 260)));
        assertThat(species(mouse.selected()).members()).containsExactlyInAnyOrder("A", "C");
    }
}
