package org.mimcanvas.app.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mimcanvas.app.Jvm;
import org.mimcanvas.app.cli.Outcome;

class FuzzTest {
    /** What fuzzing has found, and a small file of each format to start from. */
    private static final Path INPUTS = Path.of("src/test/resources/fuzz").toAbsolutePath();

    static List<Path> inputs() throws IOException {
        try (Stream<Path> files = Files.list(INPUTS)) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void aKeptInputIsOpenedOrRefused(Path input) {
        assertThatCode(() -> Readers.fuzzerTestOneInput(Files.readAllBytes(input)))
                .doesNotThrowAnyException();
    }

    /** {@code -Dfuzz.runs=1000000 -Dfuzz.seed=7} makes it a long run; a failure prints its input in Base64. */
    @Test
    void aShortSeededRunFindsNothing(@TempDir Path scratch) throws IOException, InterruptedException {
        Outcome outcome = Jvm.run(
                scratch,
                "-Xmx512m",
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + Readers.class.getName(),
                "--instrumentation_includes=org.mimcanvas.model.**:org.mimcanvas.translator.**",
                "-seed=" + Integer.getInteger("fuzz.seed", 1),
                "-runs=" + Integer.getInteger("fuzz.runs", 3000),
                "-max_len=4096",
                "-rss_limit_mb=0",
                Files.createDirectory(scratch.resolve("corpus")).toString(),
                INPUTS.toString());
        assertThat(outcome.status()).as(outcome.err()).isZero();
        assertThat(outcome.err()).contains("DONE");
    }
}
