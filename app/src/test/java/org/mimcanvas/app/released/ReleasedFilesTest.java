package org.mimcanvas.app.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mimcanvas.app.storage.FileLink;
import org.mimcanvas.app.storage.RecoveryStore;
import org.mimcanvas.app.storage.UserSettings;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.file.MimFile;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.stepping.Script;
import org.mimcanvas.translator.analysis.stepping.SteppedRun;
import org.mimcanvas.translator.analysis.stepping.Stepper;
import org.mimcanvas.translator.analysis.stepping.TraceFile;
import org.mimcanvas.translator.formats.Sources;

/** Files that the release saved open whole. */
class ReleasedFilesTest {
    @TempDir
    Path home;

    @ParameterizedTest
    @CsvSource({"explicit, paper-e2f1, EXPLICIT", "listed, egfr, COMBINATORIAL", "on-demand, scaffold-40, COMBINATORIAL"
    })
    void aTraceReplaysStepForStep(String trace, String map, Interpretation interpretation) throws IOException {
        Path file = Release.FIRST.file("traces/" + trace + ".mimtrace");
        Source.OfDiagram drawn = (Source.OfDiagram) read(Release.FIRST.file("examples/" + map + ".mim"));
        Source source = new Source.OfDiagram(drawn.name(), drawn.diagram().withInterpretation(interpretation));
        Script script = TraceFile.read(file);

        SteppedRun run = script.replay(Stepper.of(source, Progress.NONE), 0, Progress.NONE);

        ByteArrayOutputStream written = new ByteArrayOutputStream();
        TraceFile.write(run.script(), written, Progress.NONE);
        assertThat(run.trace().size()).isEqualTo(40);
        assertThat(written.toByteArray()).asString().isEqualTo(Files.readString(file));
    }

    @Test
    void aStoryOfARuleBasedModelReplays() {
        Source source = read(Release.SECOND.file("examples/receptor.mim"));
        Script script = TraceFile.read(Release.SECOND.file("traces/story.mimtrace"));

        assertThat(script.replay(Stepper.of(source, Progress.NONE), 0, Progress.NONE)
                        .trace()
                        .size())
                .isEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource({"every-field-v2.mim", "receptor.mim"})
    void aMapOfVersionTwoLosesNothing(String name) throws IOException {
        Path file = Release.SECOND.file("examples/" + name);
        String written = MimFile.write(((Source.OfDiagram) read(file)).diagram());

        assertThat(new ObjectMapper().readTree(written)).isEqualTo(new ObjectMapper().readTree(file.toFile()));
    }

    @Test
    void settingsAreKept() throws IOException {
        copyHome();
        UserSettings settings = new UserSettings(home);
        assertThat(settings.darkProperty().get()).isTrue();
        assertThat(settings.colorByKindProperty().get()).isTrue();
        assertThat(settings.recentFiles()).containsExactly(Path.of("/maps/cell cycle.mim"), Path.of("/maps/p53.mim"));
    }

    @Test
    void recoveryCopiesAreOffered() throws IOException {
        copyHome();
        try (RecoveryStore store = new RecoveryStore(home)) {
            List<RecoveryStore.Copy> copies = store.abandoned();
            assertThat(copies.stream().map(copy -> read(copy.file()).named(copy.name())))
                    .containsExactly(
                            read(Release.FIRST.file("examples/paper-e2f1.mim")),
                            new Source.OfTerm("untitled", "A | B # not finished: {"));
            assertThat(copies.get(0).origin())
                    .isEqualTo(new FileLink(Path.of("/maps/paper-e2f1.mim"), "2026-01-01T00:00:00Z 1291", false));
        }
    }

    private static Source read(Path file) {
        return Sources.read(file).whole();
    }

    private void copyHome() throws IOException {
        Path released = Release.FIRST.file("home");
        try (Stream<Path> files = Files.walk(released)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, home.resolve(released.relativize(file).toString()));
            }
        }
    }
}
