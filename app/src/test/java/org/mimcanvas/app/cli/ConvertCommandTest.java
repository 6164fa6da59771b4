package org.mimcanvas.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConvertCommandTest {
    private static final Path ENZYME = Outcome.caseFile("paper-enzyme.mim");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"mim", "mimc", "mimml", "gpml"})
    void whatCanBeOpenedAgainHasTheSameTerm(String extension) {
        Path file = folder.resolve("out." + extension);
        assertThat(Outcome.of("convert", Outcome.caseFile("paper-e2f1.mimc"), file)
                        .status())
                .isZero();
        assertThat(Outcome.of("equiv", file, Outcome.caseFile("paper-e2f1.mim")).status())
                .isZero();
    }

    @Test
    void aPngGrowsWithItsResolution() throws IOException {
        Outcome.of("convert", ENZYME, folder.resolve("small.png"), "--dpi", 96);
        Outcome.of("convert", ENZYME, folder.resolve("large.png"), "--dpi", 288);
        int small = ImageIO.read(folder.resolve("small.png").toFile()).getWidth();
        assertThat(ImageIO.read(folder.resolve("large.png").toFile()).getWidth())
                .isBetween(3 * small - 3, 3 * small);
    }

    @Test
    void aRefusalWritesNothing() {
        assertThat(Outcome.of("convert", ENZYME, folder.resolve("out.docx")).status())
                .isEqualTo(Status.USAGE);
        assertThat(Outcome.of("convert", Outcome.caseFile("paper-inconsistent.mimc"), folder.resolve("out.mim"))
                        .status())
                .isEqualTo(Status.FAILED);
        assertThat(Outcome.of("convert", Outcome.caseFile("scaffold-40.mim"), folder.resolve("out.sbml"))
                        .status())
                .isEqualTo(Status.LIMIT);
        assertThat(folder).isEmptyDirectory();
    }
}
