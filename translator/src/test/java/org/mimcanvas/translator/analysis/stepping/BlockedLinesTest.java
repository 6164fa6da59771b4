package org.mimcanvas.translator.analysis.stepping;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.change.Change;

class BlockedLinesTest {
    private static final String CONVERSION = """
            {'species': [{'id': 'A'}, {'id': 'B', 'amount': 0}, {'id': 'E', 'amount': 0}, {'id': 'F', 'amount': 0}, {'id': 'I'}],
             'reactions': [{'id': 'go', 'kind': 'conversion', 'from': 'A', 'products': ['B']}], 'contingencies': [%s]}""";

    @Test
    void namesMissingReactantsAndPromoters() {
        SteppedRun run = Runs.of(Cases.diagram("paper-e2f1"));
        assertThat(Runs.why(run, "b")).isEqualTo("the reactant E2F1:DP1 is missing");
        assertThat(Runs.why(run, "transcribe")).matches("it needs .*E2.*");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            inhibition I | I blocks it
            requirement E, inhibition I | it needs E, and there is none; I blocks it
            stimulation E, catalysis F | it needs E or F
            requirement A | it needs A besides the molecule that reacts
            """)
    void wordsContingencies(String contingencies, String reason) {
        String lines = Arrays.stream(contingencies.split(", "))
                .map(each -> "{'id': 'by%2$s', 'kind': '%1$s', 'from': '%2$s', 'to': 'go'}"
                        .formatted((Object[]) each.split(" ")))
                .collect(Collectors.joining(","));
        for (Interpretation interpretation : Interpretation.values()) {
            assertThat(Runs.why(
                            Runs.of(Cases.parse(CONVERSION.formatted(lines)).withInterpretation(interpretation)), "go"))
                    .isEqualTo(reason);
        }
    }

    @Test
    void tellsATakenSiteFromALocalInhibition() {
        Diagram diagram = Cases.diagram("paper-interpretations")
                .withInterpretation(Interpretation.COMBINATORIAL)
                .with(Contingency.of("no", ContingencyKind.INHIBITION, "pB", "AB"));
        SteppedRun run = Runs.fire(Runs.of(diagram), "pB");
        assertThat(Runs.why(run, "pB")).isEqualTo("every B already has this bond");
        assertThat(Runs.why(run, "AB"))
                .isEqualTo("the molecules that are free for it are held back as phosphorylated B");
        assertThat(Runs.why(Runs.fire(run, "BC"), "BC")).isEqualTo("every B and every C already has this bond");
    }

    @Test
    void namesTheKnockOutThatStopsALine() {
        Diagram map = Cases.diagram("paper-e2f1");
        assertThat(Runs.why(Runs.of(map.withChanges(List.of(Change.knockOut("DP1")))), "a"))
                .isEqualTo("DP1 is knocked out");
        assertThat(Runs.why(Runs.of(map.withChanges(List.of(Change.knockOut("a")))), "a"))
                .isEqualTo("it is knocked out");
    }

    @Test
    void saysThatItIsTheActiveEnzymeThatIsMissing() {
        Diagram map = Diagram.of(
                Species.of("K"),
                Species.of("S"),
                Reaction.modification("pK", "P:T68", "K"),
                Reaction.modification("pS", "P", "S"),
                Contingency.of("cat", ContingencyKind.CATALYSIS, "K", "pS"),
                Contingency.of("on", ContingencyKind.REQUIREMENT, "pK", "cat"));
        assertThat(Runs.why(Runs.of(map.withInterpretation(Interpretation.COMBINATORIAL)), "pS"))
                .isEqualTo("it needs active K, and there is none (its activity depends on K phosphorylated at T68)");
    }

    @Test
    void aTermsOffersSayWhyToo() {
        assertThat(Runs.ofTerm("{->A {} + (E; I) -*> (B)}.A | I").outlook().blocked())
                .extracting(Outlook.Blocked::reason)
                .containsExactly("a second A is missing", "the promoter E is missing and the inhibitor I is present");
    }
}
