package org.mimcanvas.app;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mimcanvas.api.MimModel;
import org.mimcanvas.app.cli.Outcome;
import org.mimcanvas.app.help.Manual;

/** The manual's commands, terms, files and Java do what it says, and its links lead somewhere. */
class DocsTest {
    private static final Path ROOT = Path.of("..");
    private static final Path README = ROOT.resolve("README.md");
    private static final Pattern COMMAND = Pattern.compile("(?m)^\\$ \\./mimcanvas (.*)\n((?:(?!\\$ ).*\n)*)");
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");
    private static final Pattern LINK = Pattern.compile("]\\((?!https:)([^)#\\s]*)(?:#([^)]*))?\\)");

    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(README),
                            files.filter(file -> file.toString().endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }

    static Stream<String> commands() throws IOException {
        return blocks("console").flatMap(block -> matches(COMMAND, block)).map(MatchResult::group);
    }

    static Stream<String> terms() throws IOException {
        return blocks("mimc");
    }

    static Stream<String> diagrams() throws IOException {
        return blocks("json").filter(block -> block.contains("mim-diagram"));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aCommandPrintsWhatIsShown(String shown) {
        MatchResult command = matches(COMMAND, shown).findFirst().orElseThrow();
        Outcome outcome = Outcome.of(matches(WORD, command.group(1))
                .map(word -> word.group(1) == null ? locate(word.group()) : word.group(1))
                .toArray());
        String printed = (outcome.out() + outcome.err()).replace("../resources", "resources");
        assertThat(printed).isEqualToNormalizingNewlines(command.group(2));
    }

    @ParameterizedTest
    @MethodSource("terms")
    void aTermReadsBackCongruent(String text) {
        MimModel term = MimModel.parse(text);
        assertThat(term.isCongruentTo(MimModel.parse(term.term()))).isTrue();
    }

    @ParameterizedTest
    @MethodSource("diagrams")
    void aDiagramHasNoErrors(String text) throws IOException {
        Outcome outcome = Outcome.of("check", Files.writeString(folder.resolve("shown.mim"), text));
        assertThat(outcome.status()).as(outcome.toString()).isZero();
    }

    @Test
    void theJavaExamplePrintsWhatIsShown() throws IOException, InterruptedException {
        Path page = ROOT.resolve("docs/library.md");
        Path source = Files.writeString(
                folder.resolve("Example.java"), blocks(page, "java").collect(joining()));
        Outcome outcome = Jvm.run(ROOT, source.toString());
        assertThat(outcome.out())
                .as(outcome.err())
                .isEqualToNormalizingNewlines(blocks(page, "text").collect(joining()));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) {
        assertThat(matches(LINK, read(page))).allSatisfy(link -> {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(anchors(target)).contains(link.group(2));
            }
        });
    }

    @Test
    void theReadmeAndHelpListEveryPage() throws IOException {
        assertThat(pages().stream().skip(1).map(page -> page.getFileName().toString()))
                .isNotEmpty()
                .allSatisfy(file -> {
                    assertThat(read(README)).contains("(docs/" + file + ")");
                    assertThat(Manual.PAGES).extracting(Manual.Page::file).contains(file);
                });
        assertThat(Manual.PAGES)
                .allSatisfy(page ->
                        assertThat(ROOT.resolve("docs").resolve(page.file())).exists());
    }

    /** Inputs are named from the project's root, and any other file is an output. */
    private String locate(String word) {
        if (word.startsWith("resources/")) {
            return "../" + word;
        }
        return word.matches("[\\w-]+\\.(mimc?|mimml|gpml|sbml|bngl|svg|pdf|png|csv)")
                ? folder.resolve(word).toString()
                : word;
    }

    private static Stream<String> anchors(Path page) {
        return matches(Pattern.compile("(?m)^#+ (.*)"), read(page))
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'));
    }

    private static Stream<String> blocks(String language) throws IOException {
        return pages().stream().flatMap(page -> blocks(page, language));
    }

    private static Stream<String> blocks(Path page, String language) {
        return matches(Pattern.compile("(?ms)^```" + language + "\n(.*?)^```"), read(page))
                .map(block -> block.group(1));
    }

    private static Stream<MatchResult> matches(Pattern pattern, String text) {
        return pattern.matcher(text).results();
    }

    private static String read(Path page) {
        try {
            return Files.readString(page).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
