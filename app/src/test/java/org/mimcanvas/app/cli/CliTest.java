package org.mimcanvas.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mimcanvas.app.Jvm;
import org.mimcanvas.app.Main;

class CliTest {
    @TempDir
    Path folder;

    @Test
    void aMistypedCommandOrFlagIsWrongUsage() {
        assertThat(Cli.isCommand(new String[] {"translat", "x.mim"})).isTrue();
        assertThat(Cli.isCommand(new String[] {"x.mim"})).isFalse();
        Outcome typo = Outcome.of("translat", "x.mim");
        assertThat(typo.status()).isEqualTo(Status.USAGE);
        assertThat(typo.err()).contains("Did you mean translate?");
        assertThat(Outcome.of("translate").status()).isEqualTo(Status.USAGE);
        assertThat(Outcome.of("network", "x.mim", "--max-species", "0").status())
                .isEqualTo(Status.USAGE);
        assertThat(Outcome.of("network", "x.mim", "--interpretation", "loose").status())
                .isEqualTo(Status.USAGE);
    }

    @Test
    void helpListsTheCommandsAndTheirFlags() {
        assertThat(Outcome.of("--help").out()).contains("translate", "convert");
        assertThat(Outcome.of("simulate", "--help").out()).contains("--until", "--interpretation");
    }

    @Test
    void theCommandsPageHasEveryFlag() throws IOException {
        String page = Files.readString(Path.of("../docs/commands.md"));
        List<String> commands = Pattern.compile("(?m)^  ([a-z]+)  +[A-Z]")
                .matcher(Outcome.of("--help").out())
                .results()
                .map(match -> match.group(1))
                .toList();
        assertThat(commands).hasSize(13);
        for (String command : commands) {
            assertThat(page)
                    .contains("`" + command + " ")
                    .contains(Pattern.compile("--[a-z-]+")
                            .matcher(Outcome.of(command, "--help").out())
                            .results()
                            .map(MatchResult::group)
                            .toList());
        }
    }

    @Test
    void aFailedCommandLeavesItsOutputFileAlone() throws IOException {
        Path output = Files.writeString(folder.resolve("out.mimc"), "old");
        Outcome outcome = Outcome.of("translate", folder.resolve("missing.mim"), "-o", output);
        assertThat(outcome.status()).isEqualTo(Status.FAILED);
        assertThat(outcome.err()).contains("missing.mim").doesNotContain("Exception");
        assertThat(output).hasContent("old");
    }

    @ParameterizedTest
    @ValueSource(strings = {"MAP.MIM", "map.json", "map"})
    void aDiagramIsRecognisedUnderAnyName(String name) throws IOException {
        Path original = Outcome.caseFile("every-symbol.mim");
        assertThat(Outcome.of("translate", Files.copy(original, folder.resolve(name))))
                .isEqualTo(Outcome.of("translate", original));
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void resultsDoNotDependOnTheLocale(String tag) throws IOException {
        List<Object> expected = everything();
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertThat(everything())
                    .zipSatisfy(expected, (now, then) -> assertThat(now).isEqualTo(then));
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void sbmlIsTheSameOnATurkishMachineAndLeavesNoLog() throws IOException, InterruptedException {
        Path map = Outcome.caseFile("every-symbol.mim").toAbsolutePath();
        Outcome here = Outcome.of("convert", map, folder.resolve("here.sbml"));
        assertThat(Jvm.run(folder, "-Duser.language=tr", Main.class.getName(), "convert", map.toString(), "there.sbml"))
                .isEqualTo(here);
        assertThat(folder.resolve("there.sbml")).hasSameBinaryContentAs(folder.resolve("here.sbml"));
        assertThat(folder.toFile().list()).hasSize(2);
    }

    private List<Object> everything() throws IOException {
        Path map = Path.of("../resources/examples/every-symbol.mim");
        List<Object> results = new ArrayList<>(List.of(
                Outcome.of("translate", map, "--interpretation", "COMBINATORIAL", "--style", "INLINE"),
                Outcome.of("network", map, "--interpretation", "heuristic"),
                Outcome.of("check", map, "--json"),
                Outcome.of("step", map, "--seed", 1, "--list"),
                Outcome.of("explore", map, "--max-states", 20),
                Outcome.of("simulate", map, "--until", 2.5, "--runs", 3, "--seed", 1)));
        for (String extension : List.of("MIM", "MIMC", "MIMML", "GPML", "BNGL", "SVG")) {
            Path file = folder.resolve("out." + extension);
            results.add(Outcome.of("convert", map, file));
            results.add(Files.readString(file));
        }
        return results;
    }
}
