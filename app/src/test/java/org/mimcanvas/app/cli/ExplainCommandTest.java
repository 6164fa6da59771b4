package org.mimcanvas.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mimcanvas.app.cli.Outcome.caseFile;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mimcanvas.translator.analysis.stepping.TraceFile;

class ExplainCommandTest {
    private static final Path MAP = caseFile("paper-e2f1.mim");

    @Test
    void givesTheStepsAndATraceOfThem(@TempDir Path folder) {
        Path trace = folder.resolve("why.mimtrace");
        Outcome outcome = Outcome.of("explain", MAP, "mRNA >= 1", "--json", "--trace", trace);
        assertThat(outcome.status()).isEqualTo(Status.DONE);
        assertThat(outcome.out())
                .contains("\"reachable\":true", "\"line\":\"transcribe\"", "{\"step\":1,\"role\":\"promoter\"");
        assertThat(TraceFile.read(trace).cues()).hasSize(3);
    }

    @Test
    void tellsNeverFromAMistypedQuery() {
        Outcome outcome = Outcome.of("explain", MAP, "mRNA", "--with", "knock out E2F1");
        assertThat(outcome.status()).isEqualTo(Status.FAILED);
        assertThat(outcome.out()).startsWith("There is never any mRNA, because E2F1 is knocked out.");
        assertThat(Outcome.of("explain", MAP, "mRNAs").status()).isEqualTo(Status.USAGE);
    }
}
