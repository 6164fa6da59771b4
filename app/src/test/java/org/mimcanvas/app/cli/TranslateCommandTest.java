package org.mimcanvas.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mimcanvas.app.cli.Outcome.caseFile;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.congruence.Congruence;
import org.mimcanvas.model.calculus.consistency.Consistency;
import org.mimcanvas.model.calculus.text.TermParser;

class TranslateCommandTest {
    @ParameterizedTest
    @ValueSource(strings = {"--style=definitions", "--style=inline", "--notation=unicode"})
    void printsThePapersTerm(String flag) {
        Outcome outcome = Outcome.of("translate", caseFile("paper-e2f1.mim"), flag);
        assertThat(outcome.out()).endsWith("\n");
        assertThat(Congruence.holds(TermParser.parse(outcome.out()), TermParser.parse(Cases.termText("paper-e2f1"))))
                .isTrue();
    }

    @Test
    void notesThatTheHeuristicTermIsTheExplicitOne() {
        Path file = caseFile("paper-interpretations.mim");
        Outcome outcome = Outcome.of("translate", file, "--interpretation", "heuristic");
        assertThat(outcome.out()).isEqualTo(Outcome.of("translate", file).out());
        assertThat(outcome.err()).contains("possible ones are left out");
    }

    @Test
    void refusesAMapThatIsTooLargeToList() {
        Outcome outcome = Outcome.of("translate", caseFile("scaffold-40.mim"));
        assertThat(outcome.status()).isEqualTo(Status.LIMIT);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains("scaffold-40.mim", "40 independent sites");
    }

    @Test
    void keepsWhatTheChosenLinesDependOnAsPlainSpecies() {
        Outcome outcome = Outcome.of("translate", caseFile("paper-e2f1.mim"), "--only", "E2F1", "DP1");
        assertThat(outcome.out())
                .startsWith("# Only DP1, E2F1")
                .contains("->DP1")
                .doesNotContain("pRb");
        assertThat(Outcome.of("translate", caseFile("paper-e2f1.mim"), "--only", "E2F")
                        .err())
                .contains("E2F1");
    }

    @Test
    void theFileMayFollowTheChosenSpecies() {
        Object file = caseFile("paper-e2f1.mim");
        assertThat(Outcome.of("translate", "--only", "E2F1", "DP1", file).out())
                .isEqualTo(Outcome.of("translate", file, "--only", "E2F1", "--only", "DP1")
                        .out())
                .startsWith("# Only DP1, E2F1");
        assertThat(Outcome.of("translate", "--only", file).err()).contains("--only needs at least one species");
    }

    @Test
    void givesAPartOfAMapThatIsTooLargeToList() {
        String scaffold = Cases.diagram("scaffold-40").reactions().get(0).id();
        Outcome outcome = Outcome.of("translate", caseFile("scaffold-40.mim"), "--only", scaffold);
        assertThat(TermParser.parse(outcome.out()).items()).hasSize(2);
    }

    @Test
    void saysInACommentThatATermIsTruncated() {
        Outcome outcome =
                Outcome.of("translate", caseFile("egfr.mim"), "--max-complex-size", "2", "--style", "compact");
        assertThat(outcome.out())
                .startsWith("# This is not the whole term. The network is truncated: no complex grows past 2");
        assertThat(Consistency.syntactic(TermParser.parse(outcome.out()), Progress.NONE)
                        .strong()
                        .holds())
                .isTrue();
    }
}
