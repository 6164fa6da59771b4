package org.mimcanvas.translator.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mimcanvas.translator.formats.Glyphs.fourBoxes;
import static org.mimcanvas.translator.formats.Glyphs.lines;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.translator.CompiledDiagram;

class BranchMeaningTest {
    /** Looking down the screen, right is toward A. */
    @ParameterizedTest
    @CsvSource({"BranchingRight, C, A", "BranchingLeft, C, B", "BranchingRight, D, B", "BranchingLeft, D, A"})
    void aBranchOfABondSharesTheEndThatItLeansToward(String stub, String partner, String shared) {
        for (List<String> trunk : List.of(List.of("A", "B"), List.of("B", "A"))) {
            Diagram diagram = fourBoxes()
                    .binding("ab", trunk.get(0), trunk.get(1), "fork@0.5")
                    .line("x", "fork " + stub, partner + " NonCovalentReversibleBinding")
                    .diagram();
            assertThat(lines(diagram)).endsWith("binding of " + shared + " and " + partner);
        }
    }

    @Test
    void branchesOfABondCompeteForOneSite() {
        Diagram diagram = fourBoxes()
                .binding("ab", "A", "B", "fork@0.5", "dot@0.8")
                .line("x", "C NonCovalentReversibleBinding", "fork BranchingRight")
                .diagram();
        assertThat(CompiledDiagram.of(diagram, 100).network(Progress.NONE).speciesCount())
                .isEqualTo(6);
    }

    @Test
    void aBranchTakesOverWhatIsOnTheSharedStretchOnly() {
        Diagram diagram = fourBoxes()
                .box("Growth", "ConceptualEntity")
                .line("trunk", "Growth Stimulation", "A", "late@0.2", "fork@0.5", "early@0.8", "trans@0.9")
                .line("r", "B", "C StochiometricConversion", "on@0.5")
                .line("side", "fork BranchingLeft", "on Catalysis", "fork2@0.5")
                .line("twig", "fork2 BranchingLeft", "on Inhibition")
                .line("joins", "D", "fork BranchingRight")
                .line("before", "B", "early Inhibition")
                .line("after", "B", "late Inhibition")
                .diagram();
        assertThat(lines(diagram))
                .contains(
                        "catalysis by A of conversion of B into C",
                        "inhibition by A of conversion of B into C",
                        "stimulation by D of Growth");
        assertThat(((Line) diagram.get("side")).branch()).isEqualTo(new Branch("trunk", End.FROM, List.of("before")));
        assertThat(((Line) diagram.get("twig")).branch()).isEqualTo(new Branch("side", End.FROM, List.of("before")));
        assertThat(((Line) diagram.get("joins")).branch()).isEqualTo(new Branch("trunk", End.TO, List.of("after")));
        assertThat(diagram.contingencies())
                .filteredOn(Contingency::anywhere)
                .extracting(Contingency::id)
                .containsExactly("trunk", "side", "twig");
    }

    @ParameterizedTest
    @CsvSource({"B, C, 2", "B, #sink, 1", "#sink, C, 1"})
    void aBranchOfAConversionIsAFurtherProduct(String first, String second, int products) {
        Diagram diagram = fourBoxes()
                .box("#sink", "SourceSink")
                .line("r", "A", first + " StochiometricConversion", "fork@0.5")
                .line("x", "fork BranchingLeft", second + " StochiometricConversion")
                .diagram();
        assertThat(CompiledDiagram.of(diagram, 100).network(Progress.NONE).reactions())
                .singleElement()
                .matches(step -> step.productCount() == products);
    }

    @Test
    void aBranchAtBothEndsHasNoEffect() {
        Diagram diagram = fourBoxes()
                .binding("ab", "A", "B", "one@0.3")
                .binding("cd", "C", "D", "other@0.3")
                .line("x", "one BranchingLeft", "other BranchingLeft")
                .diagram();
        assertThat(lines(diagram)).endsWith("inert: it is a branch at both ends");
    }
}
