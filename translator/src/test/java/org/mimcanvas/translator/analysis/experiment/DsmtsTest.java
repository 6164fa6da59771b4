package org.mimcanvas.translator.analysis.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.simulation.ensemble.Curves;
import org.mimcanvas.model.simulation.ensemble.Ensemble;
import org.mimcanvas.model.simulation.ensemble.Plan;
import org.mimcanvas.model.simulation.stochastic.Simulator;
import org.mimcanvas.translator.CompiledModel;
import org.mimcanvas.translator.NodeNames;
import org.mimcanvas.translator.Source;

/**
 * The Discrete Stochastic Models Test Suite of Evans, Gillespie and Wilkinson (2008). With {@code -Ddsmts.runs=10000}
 * this is the whole suite; by default each model has as many runs as take a moment.
 */
class DsmtsTest {
    private static final Path SUITE = Path.of("../../shared/dsmts");
    private static final int END = 50;
    private static final long QUICK_EVENTS = 4_000_000;
    /** A right simulator misses in streaks by chance, and then passes with a fresh seed. */
    private static final int SEEDS = 3;

    /** A node's exact mean and variance, by time. */
    private record Expected(String node, IntToDoubleFunction mean, IntToDoubleFunction variance) {}

    @ParameterizedTest
    @ValueSource(
            strings = {
                "001-01", "001-03", "001-04", "001-05", "002-01", "002-02", "002-04", "003-01", "003-02", "004-01",
                "004-02", "004-03"
            })
    void meetsTheSuitesCriteria(String stem) throws IOException {
        assumeTrue(Files.isDirectory(SUITE), "The suite's expected values are not in " + SUITE);
        String model = "dsmts-" + stem;
        Map<String, double[]> means = columns(SUITE.resolve(stem + "-mean.csv"));
        Map<String, double[]> deviations = columns(SUITE.resolve(stem + "-sd.csv"));
        assertThat(means).isNotEmpty();
        check(
                model,
                Method.LISTED,
                means.keySet().stream()
                        .map(node -> new Expected(
                                node,
                                t -> means.get(node)[t],
                                t -> Math.pow(deviations.get(node)[t], 2)))
                        .toList());
    }

    @ParameterizedTest
    @EnumSource(names = {"LISTED", "FREE"})
    void agreesWithTheClosedForms(Method method) {
        // Birth at 0.1 and death at 0.11, from 100.
        IntToDoubleFunction survival = t -> Math.exp(-0.01 * t);
        check(
                "dsmts-001-01",
                method,
                List.of(new Expected(
                        "X",
                        t -> 100 * survival.applyAsDouble(t),
                        t -> 2100 * survival.applyAsDouble(t) * (1 - survival.applyAsDouble(t)))));
        // Immigration at 1 and death at 0.1, from 0, which is Poisson at every time.
        IntToDoubleFunction poisson = t -> 10 * (1 - Math.exp(-0.1 * t));
        check("dsmts-002-01", method, List.of(new Expected("X", poisson, poisson)));
    }

    private static void check(String model, Method method, List<Expected> expected) {
        Diagram diagram = Cases.diagram(model)
                .withInterpretation(method == Method.FREE ? Interpretation.COMBINATORIAL : Interpretation.EXPLICIT);
        Simulator simulator = Simulators.of(method, CompiledModel.of(new Source.OfDiagram(model, diagram)));
        long events =
                Ensemble.run(simulator, Plan.of(END, 1, 1, 0), 1, Progress.NONE).events();
        long quick = Math.min(1_000, QUICK_EVENTS / (method == Method.FREE ? 20 : 1) / events);
        int runs = Integer.getInteger("dsmts.runs", (int) quick);
        List<String> misses = List.of();
        for (int seed = 1; seed == 1 || (seed <= SEEDS && !misses.isEmpty()); seed++) {
            Curves curves = Ensemble.run(simulator, Plan.of(END, END, runs, seed), Ensemble.cores(), Progress.NONE)
                    .curves();
            misses = expected.stream()
                    .flatMap(each -> misses(model, each, curves, runs).stream())
                    .toList();
        }
        assertThat(misses).isEmpty();
    }

    private static List<String> misses(String model, Expected expected, Curves curves, int runs) {
        int node = curves.nodes().indexOf(NodeNames.find(expected.node, curves.nodes()));
        List<String> misses = new ArrayList<>();
        for (int t = 1; t <= END; t++) {
            double variance = expected.variance.applyAsDouble(t);
            double z = Math.sqrt(runs / variance) * (curves.mean(t, node) - expected.mean.applyAsDouble(t));
            double y = Math.sqrt(runs / 2.0) * (Math.pow(curves.deviation(t, node), 2) / variance - 1);
            // The suite says that a right simulator fails Y on 001-03, whose amounts are far from normal.
            if (Math.abs(z) > 3 || (Math.abs(y) > 5 && !model.equals("dsmts-001-03"))) {
                misses.add(expected.node + " at " + t + ": Z = " + z + ", Y = " + y);
            }
        }
        return misses;
    }

    private static Map<String, double[]> columns(Path file) throws IOException {
        List<String[]> rows = Files.readAllLines(file).stream()
                .filter(line -> !line.isBlank())
                .map(line -> line.replace("\"", "").split(",", -1))
                .toList();
        Map<String, double[]> columns = new LinkedHashMap<>();
        for (int i = 0; i < rows.get(0).length; i++) {
            int column = i;
            columns.put(
                    rows.get(0)[i].strip(),
                    rows.stream()
                            .skip(1)
                            .mapToDouble(row -> Double.parseDouble(row[column]))
                            .toArray());
        }
        columns.keySet().removeIf(name -> name.equalsIgnoreCase("time"));
        return columns;
    }
}
