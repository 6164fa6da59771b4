package org.mimcanvas.translator.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mimcanvas.translator.formats.Glyphs.fourBoxes;
import static org.mimcanvas.translator.formats.Glyphs.lines;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.translator.CompiledDiagram;

class GlyphMeaningTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A NonCovalentReversibleBinding | B NonCovalentReversibleBinding | binding of A and B
            A                              | B NonCovalentReversibleBinding | binding of A and B
            A CovalentIrreversibleBinding  | B CovalentIrreversibleBinding  | covalent binding of A and B
            P                              | B CovalentModification         | modification of B by P
            B CovalentModification         | P                              | modification of B by P
            B NonCovalentReversibleBinding | P                              | modification of B by P
            P NonCovalentReversibleBinding | B NonCovalentReversibleBinding | binding of P and B
            A StochiometricConversion      | B                              | conversion of B into A
            A                              | #sink StochiometricConversion  | degradation of A
            A StochiometricConversion      | #sink                          | production of A
            A                              | B ProductionWithoutLoss        | production of B by A
            A                              | B TemplateReaction             | production of B by A
            A                              | B Stimulation                  | production of B by A
            A                              | Growth Stimulation             | stimulation by A of Growth
            A                              | Growth AbsoluteInhibition      | inhibition by A of Growth
            A NonCovalentReversibleBinding | #copy NonCovalentReversibleBinding | binding of A and A
            A                              | B                              | inert: it has no head
            A                              | B Gap                          | inert: it ends in a gap
            A                              | missing Catalysis              | inert: an end is attached to nothing
            A                              | B Inhibition                   | inert: an end is on a molecule
            A Inhibition                   | B Catalysis                    | inert: it has different heads
            A BranchingLeft                | B Catalysis                    | inert: it is drawn as a branch
            """)
    void oneLine(String first, String last, String meaning) {
        Glyphs map = fourBoxes()
                .box("P", "Modifier")
                .box("#sink", "SourceSink")
                .box("#copy", "RestrictedCopy")
                .box("Growth", "Conceptual Entity");
        assertThat(lines(map.line("x", first, last).diagram()))
                .singleElement()
                .asString()
                .startsWith(meaning);
    }

    @Test
    void severalDotsOnALineAreOneSpeciesAndMakeTheMapCombinatorial() {
        MapImport.Imported imported = fourBoxes()
                .line("need", "dot2", "on NecessaryStimulation")
                .binding("abc", "dot1", "C", "on@0.5")
                .binding("ab", "A", "B", "dot1@0.3", "dot2@0.6")
                .read();
        assertThat(lines(imported.diagram()))
                .containsExactly(
                        "requirement of A:B for binding of A:B and C", "binding of A:B and C", "binding of A and B");
        assertThat(imported.diagram().settings().interpretation()).isEqualTo(Interpretation.COMBINATORIAL);
        assertThat(imported.report().text()).contains("combinatorial", "Lines with an effect: 3 of 3");
        assertThat(imported.problems()).isEmpty();
    }

    @Test
    void aPlainStimulationIsAHelpUnlessThereIsAnEnzyme() {
        Glyphs map = fourBoxes()
                .line("r", "A", "B StochiometricConversion", "on@0.5")
                .line("s", "C", "on Stimulation");
        assertThat(((Reaction) map.diagram().get("r")).rates().basalRate()).hasToString("0.01");
        Diagram catalysed = map.line("k", "D", "on Catalysis", "onK@0.5", "trans@0.2")
                .line("t", "A", "onK Stimulation")
                .diagram();
        assertThat(((Reaction) catalysed.get("r")).rates().basalRate()).hasToString("0");
        assertThat(((Contingency) catalysed.get("k")).basalRate()).hasToString("0.01");
        assertThat(((Contingency) catalysed.get("k")).anywhere()).isTrue();
    }

    @Test
    void featuresFollowTheirLinksWhateverTheirTypes() {
        Diagram diagram = fourBoxes()
                .box("C#2", "EntityFeature")
                .line("next", "C NextFeature", "B", "cut@0.5")
                .line("first", "B", "A FirstFeature")
                .line("other", "D FirstFeature", "C#2")
                .line("x", "D", "cut CovalentBondCleavage")
                .diagram();
        assertThat(diagram.species())
                .extracting(box -> box.name() + " of " + box.owner())
                .containsExactly("A of null", "B of A", "C of B", "D of null", "C of D");
        assertThat(lines(diagram)).singleElement().asString().contains("link between two features");
    }

    @Test
    void aStateCombinationJoinsTwoDotsAndACleavageCutsAModification() {
        Diagram diagram = fourBoxes()
                .box("P", "Modifier")
                .line("p", "P", "A CovalentModification", "dotP@0.5", "cut@0.2")
                .binding("ab", "A", "B", "dotAB@0.5")
                .line("both", "dotP StateCombination", "dotAB StateCombination", "dotBoth@0.5")
                .line("off", "C", "cut CovalentBondCleavage", "on@0.5")
                .line("stop", "dotBoth", "on Inhibition")
                .diagram();
        assertThat(lines(diagram))
                .endsWith("cleavage of [P~A] by C", "inhibition by [P~A] with (A:B) of cleavage of [P~A] by C");
    }

    @Test
    void anImplicitComplexIsOneSpeciesAroundItsMembers() {
        Diagram diagram = fourBoxes()
                .complex("g")
                .box("A#2", "SimplePhysicalEntity", 0, 400, "g")
                .box("E", "SimplePhysicalEntity", 0, 430, "g")
                .binding("x", "g", "A")
                .diagram();
        assertThat(lines(diagram)).containsExactly("binding of A/E and A");
        assertThat(((Species) diagram.get("g")).members()).containsExactly("A#2", "E");
    }

    @Test
    void whatIsDrawnTwice() {
        Diagram diagram = fourBoxes()
                .box("A#2", 0, 400)
                .box("P", "Modifier")
                .line("p", "P", "A#2 CovalentModification")
                .line("q", "P", "A#2 CovalentModification")
                .binding("ab", "A", "B")
                .binding("again", "B", "A", "dot@0.5")
                .binding("abc", "dot", "C")
                .diagram();
        assertThat(lines(diagram))
                .containsExactly(
                        "modification of A (2) by P",
                        "modification of A (2) by P (2)",
                        "binding of A and B",
                        "inert: another line already draws this bond, and stands for both",
                        "binding of A:B and C");
    }

    @Test
    void theRestRunsWhereSomeLinesHaveNoMeaning() {
        MapImport.Imported imported = fourBoxes()
                .binding("x", "A", "dotY", "dotX@0.5")
                .binding("y", "B", "dotX", "dotY@0.5")
                .line("bare", "A", "C", "on@0.5")
                .line("k", "D", "on Catalysis")
                .binding("cd", "C", "D")
                .read();
        assertThat(imported.report().text())
                .contains("1 of 5", "in a circle", "no head", "attached to a line that has no effect");
        assertThat(CompiledDiagram.of(imported.diagram(), 100)
                        .network(Progress.NONE)
                        .reactions())
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A      | missing Catalysis              | both ends of a line are attached
            A      | B                              | bare at both ends
            A      | B NonCovalentReversibleBinding | the same head at both ends
            A      | B CovalentModification         | from a modifier to a box
            Phos   | B CovalentModification         | a modifier is written like
            A      | B Inhibition                   | a contingency runs from
            A      | on CovalentBondCleavage        | a cleavage runs from
            Growth | on Catalysis                   | a catalysis runs from
            Growth | B StochiometricConversion      | joins whole molecules
            on BranchingLeft | B Stimulation        | only into its own kind
            """)
    void theNciRulesAreWarnings(String first, String last, String rule) {
        Glyphs map =
                fourBoxes().box("Growth", "ConceptualEntity").line("r", "C", "D StochiometricConversion", "on@0.5");
        List<Problem> problems = (first.equals("Phos") ? map.box("Phos", "Modifier") : map)
                .line("x", first, last)
                .read()
                .problems();
        assertThat(problems)
                .noneMatch(Problem::isError)
                .anyMatch(problem ->
                        problem.message().contains(rule) && problem.ids().equals(List.of("x")));
    }
}
