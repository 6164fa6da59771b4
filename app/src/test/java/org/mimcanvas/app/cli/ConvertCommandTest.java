package org.mimcanvas.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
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

    @Test
    void warnsOfATruncatedNetwork() {
        Outcome outcome = Outcome.of(
                "convert",
                Outcome.caseFile("triangle.mim"),
                folder.resolve("out.mimc"),
                "--interpretation",
                "combinatorial");
        assertThat(outcome.status()).isZero();
        assertThat(outcome.err()).startsWith("warning: The network is truncated");
    }

    @Test
    void convertAndCheckSayAllThatAnImportAssumed() throws IOException {
        Path map = Files.writeString(folder.resolve("one.gpml"), """
                <Pathway xmlns="http://pathvisio.org/GPML/2013a" Name="One">
                  <DataNode TextLabel="A" GraphId="a"><Graphics CenterX="50" CenterY="50" Width="60" Height="20"/></DataNode>
                </Pathway>
                """);
        assertThat(Outcome.of("convert", map, folder.resolve("one.mim")).err()).contains("Assumed:", "each rate is 1");
        assertThat(Outcome.of("check", map).err()).contains("Assumed:", "each rate is 1");
    }
}
