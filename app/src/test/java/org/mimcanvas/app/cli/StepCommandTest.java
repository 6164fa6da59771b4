package org.mimcanvas.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StepCommandTest {
    private static Outcome step(String file, Object... flags) {
        return Outcome.of(Stream.concat(Stream.of("step", Outcome.caseFile(file)), Stream.of(flags))
                .toArray());
    }

    @Test
    void printsEachActionAndTheStateAfterIt() {
        Outcome outcome = step("paper-e2f1.mim", "--steps", 1, "--seed", 1, "--list");
        assertThat(outcome.status()).isZero();
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.out())
                .containsSubsequence(
                        "2*mu_E2F1.E2F1",
                        "1. E2F1 <-> DP1",
                        "Enabled steps: 4",
                        "(dissociation of E2F1:DP1)",
                        "Cannot fire",
                        "it needs (E2F1:DP1):E2, and there is none");
    }

    @Test
    void theSeedThatItNamesRepeatsTheRun() {
        Outcome first = step("every-symbol.mim");
        assertThat(step("every-symbol.mim", "--seed", first.err().replaceAll("\\D", ""))
                        .out())
                .isEqualTo(first.out());
    }

    @Test
    void aDeadStateIsAResult() {
        Outcome outcome = step("semantic-only.mimc", "--seed", 1);
        assertThat(outcome.status()).isZero();
        assertThat(outcome.out()).endsWith("Dead state after 0 steps: no step is enabled.\n");
    }

    @Test
    void aMapTooLargeToListShowsTheOfferAndTheRule() {
        Outcome outcome = step("scaffold-40.mim", "--steps", 30, "--seed", 1);
        assertThat(outcome.out()).contains("\n30. ", "by rule (2), non-covalent binding, with the offer ->");
        assertThat(outcome.err()).contains("on demand");
    }

    @Test
    void saysWhatARunLeavesOut() {
        assertThat(step("paper-e2f1.mim", "--interpretation", "combinatorial", "--steps", 0)
                        .status())
                .isZero();
        Outcome heuristic =
                step("paper-interpretations.mim", "--interpretation", "heuristic", "--seed", 1, "--steps", 1, "--list");
        assertThat(heuristic.err()).contains("possible ones are left out");
        assertThat(heuristic.out()).contains("Possible under the combinatorial interpretation");
    }

    @Test
    void writesOtherNotations() {
        assertThat(step("paper-e2f1.mim", "--steps", 1, "--notation", "unicode").out())
                .contains("E2F1 ↔ DP1");
        assertThat(step("paper-e2f1.mim", "--steps", 1, "--notation", "latex", "--list")
                        .out())
                .startsWith("\\documentclass")
                .contains("\\leftrightarrow")
                .endsWith("\\end{document}\n");
    }

    @Test
    void refusesANegativeNumberOfSteps() {
        assertThat(step("paper-e2f1.mim", "--steps=-1").status()).isEqualTo(Status.USAGE);
    }
}
