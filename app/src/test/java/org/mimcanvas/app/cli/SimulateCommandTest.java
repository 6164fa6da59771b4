package org.mimcanvas.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulateCommandTest {
    @TempDir
    Path folder;

    @Test
    void printsPlainCsvAtEvenTimes() {
        Outcome outcome = run("simulate", "enzyme-cycle.mim", "--until 0.3 --points 3");
        assertThat(outcome.out())
                .startsWith("time,E,A,C,")
                .contains("\n0,1000,1000,0,0\n0.1,", "\n0.2,", "\n0.3,")
                .hasLineCount(5);
        String seed = outcome.err().replaceAll("(?s).*--seed (\\d+).*", "$1");
        assertThat(run("simulate", "enzyme-cycle.mim", "--until 0.3 --points 3 --seed " + seed)
                        .out())
                .isEqualTo(outcome.out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"listed", "free"})
    void givesTheSameBitsForAnyNumberOfThreads(String method) {
        String flags = "--until 0.05 --points 5 --runs 23 --seed 5 --json --method " + method + " --threads ";
        Outcome one = run("simulate", "scaffold-8.mim", flags + 1);
        assertThat(one.out()).contains("\"sd\":{\"S\":[0,0,", "\"seed\":5,", "\"truncated\":false");
        assertThat(run("simulate", "scaffold-8.mim", flags + 7).out()).isEqualTo(one.out());
    }

    @Test
    void sharesOutAnEnsembleWhateverThePoints() {
        String flags = "--until 5 --seed 3 --node X ";
        double first = lastCell(run("simulate", "dsmts-002-04.mim", flags + "--points 7"), 1);
        double second = lastCell(run("simulate", "dsmts-002-04.mim", flags + "--first-run 1"), 1);
        Outcome both = run("simulate", "dsmts-002-04.mim", flags + "--runs 2");
        assertThat(first).isNotEqualTo(second);
        assertThat(both.out()).startsWith("time,X mean,X sd\n");
        assertThat(lastCell(both, 1)).isEqualTo((first + second) / 2);
        assertThat(lastCell(both, 2)).isCloseTo(Math.abs(first - second) / Math.sqrt(2), within(1e-9));
    }

    @Test
    void runsAMapTooLargeToList() {
        Outcome outcome = run("simulate", "scaffold-40.mim", "--until 0.05 --points 1 --seed 1 --node b40 --node L40");
        assertThat(outcome.status()).isZero();
        assertThat(lastCell(outcome, 1)).isBetween(20.0, 80.0);
        assertThat(lastCell(outcome, 2)).as("free or bound").isEqualTo(1000);
        assertThat(run("simulate", "scaffold-40.mim", "--until 1 --method listed")
                        .status())
                .isEqualTo(Status.LIMIT);
    }

    @Test
    void saysThatATermHasNoRatesAndWhyItsLinesAreFlat() {
        assertThat(run("simulate", "paper-enzyme.mimc", "--until 1000 --seed 1").err())
                .contains("every rate is 1", "dead state at time");
    }

    @Test
    void saysWhenARunWithoutANetworkMeetsTheSizeLimit() throws IOException {
        Path polymer = write("""
                {"format": "mim-diagram", "version": 1, "interpretation": "combinatorial", "maxComplexSize": 1,
                 "species": [{"id": "A", "amount": 2}], "reactions": [{"id": "b", "kind": "binding", "from": "A", "to": "A"}]}""");
        Outcome outcome = Outcome.of("simulate", polymer, "--until", 1, "--method", "free", "--json");
        assertThat(outcome.status()).isZero();
        assertThat(outcome.out()).contains("\"truncated\":true", "\"events\":0");
        assertThat(outcome.err()).contains("truncated", "The first state is dead");
    }

    @Test
    void keepsWhatARunHasWhenItMeetsALimit() throws IOException {
        Outcome growth =
                Outcome.of("simulate", birth("X", 1), "--until", 100, "--max-events", 10_000, "--runs", 3, "--seed", 1);
        assertThat(growth.status()).isEqualTo(Status.LIMIT);
        assertThat(growth.out().lines().count()).isBetween(3L, 20L);
        assertThat(growth.err()).contains("10,000 events", "--max-events");
        Outcome overflow = Outcome.of("simulate", birth("X", 1e308), "--until", 1);
        assertThat(overflow.status()).isEqualTo(Status.LIMIT);
        assertThat(overflow.err()).contains("Lower the rates");
    }

    @Test
    void keepsNamesAsTextAndTheSettingsInComments() throws IOException {
        Path plot = folder.resolve("plot.svg");
        Outcome outcome = Outcome.of(
                "simulate", birth("=SUM(1,<b>)", 1), "--until", 1, "--seed", 9, "--comments", "--plot", plot);
        String command =
                "mimcanvas simulate test.mim --interpretation explicit --points 100 --until 1 --runs 1 --seed 9";
        assertThat(outcome.out()).contains("\n# " + command + "\n", "\ntime,\"'");
        assertThat(plot).content().contains(command, "=SUM(1,&lt;b&gt;)");
    }

    @Test
    void scansARateAsSeparateSimulationsWould() {
        Outcome scan = run(
                "scan",
                "dsmts-002-01.mim",
                "--vary arrive --from 0.01 --to 100 --steps 4 --log --until 9 --runs 5 --seed 2");
        assertThat(scan.out().lines().map(line -> line.substring(0, line.indexOf(','))))
                .containsExactly("arrive.rate", "0.01", "0.1", "1", "10", "100");
        String alone = run("simulate", "dsmts-002-01.mim", "--until 9 --runs 5 --seed 2")
                .out();
        assertThat(scan.out()).contains("\n1" + alone.substring(alone.lastIndexOf("\n9,") + 2));
    }

    @Test
    void scansAnAmountOfATerm() {
        Outcome scan = run("scan", "paper-enzyme.mimc", "--vary A --values 0,4 --until 1000 --node C");
        assertThat(scan.out()).isEqualTo("A.amount,C\n0,0\n4,4\n");
    }

    @ParameterizedTest
    @CsvSource({
        "simulate, --until -1, negative",
        "simulate, --until NaN, Type a number",
        "simulate, --until 1 --points 0, from 1",
        "simulate, --until 1 --node Q, no species or bullet Q",
        "simulate, --until 1 --plot x.gif, .svg",
        "scan, --until 1 --vary EA, --values",
        "scan, --until 1 --vary turn.reverseRate --values 1, no amount or rate",
        "scan, --until 1 --vary E --values 0.5, whole number",
        "scan, --until 1 --vary EA --from 0 --to 1 --log, logarithmic"
    })
    void explainsWrongUsage(String command, String flags, String message) {
        Outcome outcome = run(command, "enzyme-cycle.mim", flags);
        assertThat(outcome.status()).isEqualTo(Status.USAGE);
        assertThat(outcome.err()).contains(message);
    }

    private Path birth(String name, double rate) throws IOException {
        return write("{\"format\": \"mim-diagram\", \"version\": 1, \"species\": [{\"id\": \"X\", \"name\": \"" + name
                + "\"}], \"reactions\": [{\"id\": \"birth\", \"kind\": \"production\", \"from\": \"X\", \"products\": [\"X\"],"
                + " \"rate\": " + rate + "}]}");
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("test.mim"), text);
    }

    private static Outcome run(String command, String file, String flags) {
        return Outcome.of(Stream.concat(Stream.of(command, Outcome.caseFile(file)), Stream.of(flags.split(" ", -1)))
                .toArray());
    }

    private static double lastCell(Outcome outcome, int column) {
        List<String> lines = outcome.out().lines().toList();
        return Double.parseDouble(lines.get(lines.size() - 1).split(",", -1)[column]);
    }
}
