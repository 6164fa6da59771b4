package org.mimcanvas.translator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.rules.Complex;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.model.simulation.networkfree.NetworkFreeRun;
import org.mimcanvas.model.simulation.networkfree.NetworkFreeSimulator;
import org.mimcanvas.model.simulation.stochastic.Chance;

/** What the master equation cannot check: large aggregates, large amounts and published models. */
class NetworkFreeTest {

    private static final Path MODELS = Path.of("../../shared/models");
    private static final int RUNS = 3;

    @Test
    void growsAnAggregateOfThousandsAndGoesOnFromIt() {
        NetworkFreeSimulator simulator = compiled(
                        "L(r,r,r) 2000\nR(l,l) 3000", "L(r) + R(l) <-> L(r!1).R(l!1) 0.005, 1")
                .networkFreeSimulator();
        Map<Complex, Long> census = until(2, simulator.start(new Chance(1, 0))).census();
        assertThat(census.keySet().stream().mapToInt(Complex::molecules).max().orElseThrow())
                .isGreaterThan(2_000);
        NetworkFreeRun resumed = simulator.start(new Chance(1, 1), 2, census);
        assertThat(resumed.census()).isEqualTo(census);
        assertThat(until(2.5, resumed).census().entrySet().stream()
                        .mapToLong(each -> each.getKey().molecules() * each.getValue())
                        .sum())
                .isEqualTo(5_000);
    }

    @Test
    void moleculesThatHaveNotReactedTakeNoRoom() {
        NetworkFreeRun run = compiled("K(a) 100\nATP(k) 1e11", "K(a) + ATP(k) -> K(a!1).ATP(k!1) 1e-9")
                .networkFreeSimulator()
                .start(new Chance(1, 0));
        assertThat(until(10, run).census().values()).containsExactlyInAnyOrder(100L, 100_000_000_000L - 100);
        assertThat(run.isDead()).isTrue();
    }

    @Test
    void refusesARateThatNeedsWholeSpecies() {
        CompiledDiagram model = compiled("S(y~U) 10", "S(y~U) -> S(y~P) Sat(1, 5)");
        assertThatThrownBy(model::networkFreeSimulator)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Sat");
    }

    @Property(tries = 80, seed = "5", shrinking = ShrinkingMode.OFF)
    void whatIsKeptUpToDateIsWhatWouldBeFoundAfresh(@ForAll long seed, @ForAll boolean cases) {
        Diagram diagram = cases
                ? RandomCases.diagram(
                        RandomCases.model(seed, true).replace(") 2\n", ") 9\n").replace("=>3", "=>8"))
                : RandomDiagrams.extended(seed).withInterpretation(Interpretation.COMBINATORIAL);
        CompiledDiagram model = CompiledDiagram.of(diagram);
        NetworkFreeSimulator simulator = model.networkFreeSimulator();
        NetworkFreeRun run = simulator.start(new Chance(seed, 0));
        for (int look = 0; look < 8 && !run.isDead(); look++) {
            run.advance(Double.MAX_VALUE, 7);
            NetworkFreeRun fresh = simulator.start(new Chance(seed, 1), 0, run.census());
            assertThat(run.candidateRate()).isCloseTo(fresh.candidateRate(), within(1e-6));
            model.rules()
                    .tallies()
                    .forEach(tally -> assertThat(run.tally(tally.index()))
                            .as(tally.name())
                            .isEqualTo(fresh.tally(tally.index())));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tlbr_yang2008", "blbr_dembo1978", "ChylekTCR_2014", "Suderman_2013"})
    void hasTheMeansOfNfsim(String name) throws IOException {
        assumeTrue(Files.exists(MODELS), "The published models are in ../shared, which is absent.");
        JsonNode reference = new ObjectMapper()
                .readTree(MODELS.resolve("network-free.json").toFile())
                .get(name);
        CompiledDiagram model =
                CompiledDiagram.of(RandomCases.diagram(Files.readString(MODELS.resolve(name + ".bngl"))));
        NetworkFreeSimulator simulator = model.networkFreeSimulator();
        List<NetworkFreeRun> runs = IntStream.range(0, RUNS)
                .mapToObj(run -> until(reference.get("until").asDouble(), simulator.start(new Chance(1, run))))
                .toList();
        List<Tally> observed = model.rules().tallies().stream()
                .filter(tally -> reference.get("mean").has(tally.node()))
                .toList();
        assertThat(observed).hasSizeGreaterThan(4);
        for (Tally tally : observed) {
            double error = reference.get("sd").get(tally.node()).asDouble()
                    * Math.sqrt(1.0 / RUNS + 1 / reference.get("runs").asDouble());
            assertThat(runs.stream()
                            .mapToLong(run -> run.tally(tally.index()))
                            .average()
                            .orElseThrow())
                    .as(tally.node())
                    .isCloseTo(reference.get("mean").get(tally.node()).asDouble(), within(4.5 * error + 1));
        }
    }

    private static NetworkFreeRun until(double time, NetworkFreeRun run) {
        while (!run.hasReached(time)) {
            run.advance(time, Long.MAX_VALUE);
        }
        return run;
    }

    private static CompiledDiagram compiled(String seeds, String rule) {
        return CompiledDiagram.of(RandomCases.diagram("begin seed species\n" + seeds + "\nend seed species\n"
                + "begin reaction rules\n" + rule + "\nend reaction rules\n"));
    }
}
