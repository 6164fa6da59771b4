package org.mimcanvas.app.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mimcanvas.app.cli.Outcome.caseFile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mimcanvas.model.Cases;

class CheckCommandTest {
    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void givesEachCaseItsVerdictsAndStatus() {
        for (String name : Cases.termNames()) {
            Cases.Answer answer = Cases.termAnswer(name);
            Outcome outcome = Outcome.of("check", caseFile(name + ".mimc"), "--json");
            assertThat(outcome.out())
                    .startsWith("{\"semantic\":" + answer.flag("semantic") + ",\"weak\":" + answer.flag("weak")
                            + ",\"strong\":" + answer.flag("strong"));
            assertThat(outcome.status()).isEqualTo(answer.flag("strong") ? Status.DONE : Status.FAILED);
        }
    }

    @Test
    void showsTheWitnessWithItsPlacesAndRuns() {
        assertThat(Outcome.of("check", caseFile("inner-clash.mimc")).out())
                .contains("semantic: fails", "At line 1, column 2:", "[_].A:B | ...", "{ =>p {} }", "A </> B");
    }

    @Test
    void anUndecidedVerdictIsNullAndNamesItsLimit() throws IOException {
        Path term = file("t.mimc", "{-o> (C)}.A | {(C; A) -*> ({=>p {}}.B)}.D | B");
        assertThat(Outcome.of("check", term, "--json", "--max-states", 50).out())
                .contains("\"semantic\":null", "50 states");
    }

    @Test
    void fixGivesThePapersP3AndKeepsComments() throws IOException {
        Outcome outcome = Outcome.of("check", "--fix", file("p2.mimc", "# P2\n{->B {}}.A | {}.B"));
        assertThat(outcome.out()).isEqualTo("# P2\n{ ->B {} }.A | { ->A {} }.B\n");
        assertThat(outcome.status()).isEqualTo(Status.DONE);
    }

    @Test
    void aFixThatFailsLeavesItsOutputFileAlone() throws IOException {
        Path term = file("polymer.mimc", "rec x.{->B x}.A | B");
        Outcome outcome = Outcome.of("check", "--fix", term, "-o", term);
        assertThat(outcome.err()).contains("polymer.mimc", "infinitely many");
        assertThat(outcome.status()).isEqualTo(Status.FAILED);
        assertThat(term).hasContent("rec x.{->B x}.A | B");
    }

    @Test
    void badTextNamesItsFileAndPlace() throws IOException {
        Outcome broken = Outcome.of("check", file("a.mimc", "A |\nA:B:C"));
        assertThat(broken.err()).startsWith("error: a.mimc: line 2, column 1:");
        assertThat(broken.status()).isEqualTo(Status.FAILED);
        assertThat(Outcome.of("check", file("b.mimc", "(".repeat(5000))).status())
                .isEqualTo(Status.LIMIT);
    }

    @Test
    void listsADiagramsProblems() throws IOException {
        Path twins = file("twins.mim", """
                {"format": "mim-diagram", "version": 1, "species": [{"id": "a", "name": "A"}, {"id": "b", "name": "A"}]}""");
        Outcome outcome = Outcome.of("check", twins, "--json");
        assertThat(outcome.out())
                .startsWith("{\"problems\":[{\"severity\":\"error\",\"ids\":[")
                .contains("\"a\"", "\"b\"");
        assertThat(outcome.status()).isEqualTo(Status.FAILED);
        assertThat(Outcome.of("check", caseFile("paper-e2f1.mim")).out()).isEqualTo("paper-e2f1.mim: no problems\n");
    }

    @Test
    void equivComparesFilesOfEitherKind() throws IOException {
        assertThat(Outcome.of("equiv", caseFile("paper-e2f1.mim"), caseFile("paper-e2f1.mimc")))
                .isEqualTo(new Outcome(Status.DONE, "congruent\n", ""));
        Path pasted = Files.writeString(folder.resolve("P3.MIMC"), "{→B\u00a0∅}.“A”\r\n| {→A ∅}.B", UTF_16);
        assertThat(Outcome.of("equiv", pasted, caseFile("paper-strong.mimc")).status())
                .isEqualTo(Status.DONE);
        Outcome differing = Outcome.of("equiv", caseFile("paper-weak-only.mimc"), pasted);
        assertThat(differing.out()).startsWith("not congruent\nB offers ->A {} in P3.MIMC, but not in");
        assertThat(differing.status()).isEqualTo(Status.FAILED);
    }

    @Test
    void aFileThatDoesNotOpenStillGivesJson() throws IOException {
        Outcome outcome =
                Outcome.of("check", file("new.mim", "{\"format\": \"mim-diagram\", \"version\": 3}"), "--json");
        assertThat(outcome.status()).isEqualTo(Status.FAILED);
        assertThat(outcome.out())
                .startsWith("{\"problems\":[{\"severity\":\"error\",\"ids\":[],")
                .contains("version 3");
    }
}
