package org.mimcanvas.model.diagram.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mimcanvas.model.diagram.check.Diagrams.BASE;
import static org.mimcanvas.model.diagram.check.Diagrams.binding;
import static org.mimcanvas.model.diagram.check.Diagrams.conversion;
import static org.mimcanvas.model.diagram.check.Diagrams.inhibition;
import static org.mimcanvas.model.diagram.check.Diagrams.stimulation;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.Rates;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Species;

class WarningsTest {
    private static final Species ABSENT = Species.of("C").withAmount(0);

    @Test
    void aSpeciesThatTakesPartInNothing() {
        assertWarnedAndMended(BASE, "C takes part in nothing: no line is attached to it.");
    }

    @Test
    void aLineWhoseReactantIsNeverThere() {
        assertWarnedAndMended(
                BASE.with(ABSENT, binding("x", "A", "C")),
                "The binding of A and C can never fire: there is never any C. Its amount is 0, and no line that can fire makes it.");
        assertThat(messages(BASE.with(ABSENT, binding("x", "A", "C"), conversion("make", "AB", "C"))))
                .isEmpty();
    }

    @Test
    void aHomodimerOfOneMolecule() {
        assertWarnedAndMended(
                BASE.with(binding("x", "C", "C")),
                "The binding of C and C can never fire: it needs two molecules of C, and there is only one.");
    }

    @Test
    void aStimulationIsNeededUnlessThereIsABasalRate() {
        Diagram diagram = BASE.with(ABSENT, stimulation("s", "C", "AB"));
        assertThat(messages(diagram))
                .singleElement()
                .asString()
                .contains("needs a stimulation, but there is never any C");
        assertThat(messages(diagram.with(binding("AB", "A", "B").withRates(Rates.DEFAULT.withBasalRate(0.1)))))
                .containsExactly("C can never appear: its amount is 0, and no line that can fire makes it.");
    }

    @Test
    void anInhibitorThatIsAlwaysThere() {
        Diagram diagram = BASE.with(inhibition("i", "C", "AB"));
        assertThat(messages(diagram))
                .singleElement()
                .asString()
                .contains("C inhibits it, and nothing ever takes that away");
        assertThat(messages(diagram.with(inhibition("lifted", "pA", "i")))).isEmpty();
        assertThat(messages(Cases.diagram("own-inhibitor"))).first().asString().contains("which also inhibits it");
    }

    @Test
    void whatIsLockedInACovalentComplexDependsOnTheInterpretation() {
        Diagram diagram =
                BASE.with(ABSENT, Reaction.modification("pC", "P", "C").withAmount(1), stimulation("s", "C", "AB"));
        assertThat(messages(diagram)).anyMatch(message -> message.startsWith("The binding of A and B can never fire"));
        assertThat(messages(diagram.withInterpretation(Interpretation.COMBINATORIAL)))
                .isEmpty();
    }

    @Test
    void aFoldNeedsOnlyOneMolecule() {
        Diagram diagram = BASE.with(
                ABSENT,
                Diagrams.feature("f", "tail", "C"),
                Reaction.modification("pC", "P", "C").withAmount(1),
                binding("fold", "f", "pC"));
        assertThat(Validation.problems(diagram))
                .noneMatch(problem -> problem.ids().contains("fold"));
    }

    private static void assertWarnedAndMended(Diagram diagram, String message) {
        assertThat(messages(diagram)).containsExactly(message);
        Problem warning = Validation.problems(diagram).get(0);
        assertThat(warning.isError()).isFalse();
        assertThat(messages(warning.fix().edit().apply(diagram))).isEmpty();
    }

    private static List<String> messages(Diagram diagram) {
        return Validation.problems(diagram).stream().map(Problem::message).toList();
    }
}
