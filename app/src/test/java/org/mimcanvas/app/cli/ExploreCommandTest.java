package org.mimcanvas.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExploreCommandTest {
    private static final Path E2F1 = Outcome.caseFile("paper-e2f1.mim");

    @Test
    void countsTheStatesOfADiagramAndOfItsTerm() {
        for (String file : List.of("paper-example.mim", "paper-example.mimc")) {
            Outcome outcome = Outcome.of("explore", Outcome.caseFile(file), "--json");
            assertThat(outcome.status()).isZero();
            assertThat(outcome.out())
                    .startsWith(
                            "{\"states\":9,\"transitions\":18,\"deadlocks\":1,\"complete\":true,\"truncated\":false");
        }
    }

    @Test
    void printsThePartialFiguresAtItsLimit() {
        Outcome outcome = Outcome.of("explore", E2F1, "--max-states", 50, "--json");
        assertThat(outcome.status()).isEqualTo(Status.LIMIT);
        assertThat(outcome.out()).contains("\"states\":50,", "\"complete\":false");
        assertThat(outcome.err()).contains("--max-states");
    }

    @ParameterizedTest
    @ValueSource(strings = {"paper-e2f1.mim", "paper-e2f1.mimc"})
    void reachesTheFirstMessengerInThreeSteps(String file) {
        Outcome outcome = Outcome.of("explore", Outcome.caseFile(file), "--reach", "mRNA >= 1");
        assertThat(outcome.status()).isZero();
        assertThat(outcome.out()).startsWith("Reachable in 3 steps.").contains("3. production", "DNA -> DNA + mRNA");
    }

    @Test
    void tellsUnreachableFromUndecided() {
        Outcome never = Outcome.of("explore", Outcome.caseFile("e2f1-once.mim"), "--reach", "E2F1 > 2", "--json");
        assertThat(never.status()).isEqualTo(Status.FAILED);
        assertThat(never.out()).contains("\"reachable\":false");
        Outcome open = Outcome.of("explore", E2F1, "--reach", "E2F1 > 2", "--max-states", 100, "--json");
        assertThat(open.status()).isEqualTo(Status.LIMIT);
        assertThat(open.out()).contains("\"reachable\":null");
    }

    @Test
    void suggestsTheNodeThatWasMeant() {
        Outcome outcome = Outcome.of("explore", E2F1, "--reach", "mrna > 0");
        assertThat(outcome.err()).contains("column 1", "Did you mean \"mRNA\"?");
        assertThat(outcome.status()).isEqualTo(Status.USAGE);
    }

    @Test
    void warnsOfATruncatedNetwork() {
        Outcome outcome = Outcome.of("explore", Outcome.caseFile("triangle.mim"), "--interpretation", "combinatorial");
        assertThat(outcome.status()).isZero();
        assertThat(outcome.err()).contains("warning: The network is truncated");
    }

    @Test
    void writesBothFormats(@TempDir Path folder) {
        Path dot = folder.resolve("states.dot");
        Path aut = folder.resolve("states.aut");
        Outcome.of("explore", Outcome.caseFile("paper-enzyme.mim"), "--dot", dot, "--aut", aut);
        assertThat(aut).content().startsWith("des (0, 9, 7)\n").hasLineCount(10);
        assertThat(dot).content().startsWith("digraph").containsOnlyOnce("peripheries=2");
    }
}
