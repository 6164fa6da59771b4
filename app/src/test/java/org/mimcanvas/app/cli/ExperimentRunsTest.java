package org.mimcanvas.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mimcanvas.api.FittedModel;
import org.mimcanvas.api.MimModel;

/** A is made at the rate 100 and lost at the rate 1, so every curve has a closed form. */
class ExperimentRunsTest {

    private static final String MAP = """
            {"format": "mim-diagram", "version": 2, "interpretation": "combinatorial",
             "parameters": [{"id": "k", "value": 100}],
             "species": [{"id": "G"}, {"id": "A", "amount": 0}],
             "reactions": [{"id": "make", "kind": "production", "from": "G", "products": ["A"], "rate": "k"},
                           {"id": "lose", "kind": "degradation", "from": "A"}],
             "observables": [{"id": "inverse", "value": "1 / A"}],
             "experiments": [{"name": "pulse", "changes": [{"action": "add", "target": "A", "value": "1000", "at": 1}],
                               "until": 2, "points": 2},
                             {"name": "chase", "changes": [{"action": "knock-out", "target": "G", "at": 1}],
                              "settle": true, "until": 2, "points": 2}]}
            """;

    @TempDir
    Path folder;

    private Path map;

    @BeforeEach
    void writeTheMap() throws IOException {
        map = Files.writeString(folder.resolve("map.mim"), MAP);
    }

    @ParameterizedTest
    @CsvSource({"ode, 0.001", "listed, 3", "free, 3"})
    void everyMethodSettlesAndMakesTimedChanges(String method, double percent) {
        Outcome outcome = Outcome.of(
                "simulate",
                map,
                "--experiment",
                "pulse",
                "--experiment",
                "chase",
                "--method",
                method,
                "--runs",
                200,
                "--seed",
                1,
                "--node",
                "A");
        assertThat(outcome.out()).as(outcome.err()).startsWith("experiment,time,A");
        double after = 1000 + 100 * (1 - 1 / Math.E);
        double[] expected = {0, after, 100 + (after - 100) / Math.E, 100, 100, 100 / Math.E};
        List<String> rows = outcome.out().lines().skip(1).toList();
        assertThat(rows).hasSize(6);
        for (int row = 0; row < 6; row++) {
            assertThat(rows.get(row)).startsWith((row < 3 ? "pulse," : "chase,") + row % 3 + ",");
            assertThat(Double.parseDouble(rows.get(row).split(",", -1)[2]))
                    .isCloseTo(expected[row], withinPercentage(percent));
        }
    }

    @Test
    void theJsonHasObservablesAndTheCommandThatRepeatsIt() {
        Outcome outcome =
                Outcome.of("simulate", map, "--steady", "--with", "set k = 8 at 3", "--json", "--node", "inverse");
        assertThat(outcome.out())
                .containsPattern(
                        "\"mean\":\\{},\"sd\":\\{},\"observables\":\\{\"mean\":\\{\"inverse\":\\[0.12(5|49999)")
                .contains("--with 'set k = 8 at 3' --steady");
        Outcome late =
                Outcome.of("simulate", map, "--method", "ode", "--until", 1, "--with", "knock out G at 5", "--json");
        assertThat(late.out()).contains("\"inverse\":[null,");
        assertThat(late.err()).contains("The run ends before \"knock out G at 5\" has any effect.");
    }

    @Test
    void aFitRunsEachRowsExperimentAndWritesTheMap() throws IOException {
        Path data = Files.writeString(
                folder.resolve("data.csv"), "time,experiment,A\n0.5,chase,40\n2,chase,14.7152\n1,,25.2848\n");
        Path fitted = folder.resolve("fitted.mim");
        Outcome outcome =
                Outcome.of("fit", map, "--data", data, "--vary", "k", "lose", "--starts", 1, "--json", "-o", fitted);
        assertThat(outcome.out())
                .as(outcome.err())
                .startsWith("{\"values\":{\"k\":")
                .contains("\"errors\":{\"k\":", "\"cost\":");
        MimModel model = MimModel.read(fitted);
        assertThat(model.integrate(1, 1).mean("A")[1]).isCloseTo(25.2848, within(1e-3));
        assertThat(model.steadyState().mean("inverse")[0]).isCloseTo(1 / 40.0, within(1e-6));
        FittedModel again = model.withValue("k", 3).fit(data, List.of("k"));
        assertThat(again.value("k")).isCloseTo(40, within(1e-3));
        assertThat(again.error("k")).isPresent();
    }

    @ParameterizedTest
    @CsvSource({
        "--rtol 1e-4 --until 1, for --method ode",
        "--method ode --until 1 --rtol 0, from 1e-13",
        "--method free --steady, for --method ode",
        "--method ode, --until"
    })
    void flagsThatDoNotFitAreWrongUsage(String flags, String message) {
        Outcome outcome = Outcome.of(Stream.concat(Stream.of("simulate", map), Stream.of(flags.split(" ", -1)))
                .toArray());
        assertThat(outcome.status()).isEqualTo(Status.USAGE);
        assertThat(outcome.err()).contains(message);
    }
}
