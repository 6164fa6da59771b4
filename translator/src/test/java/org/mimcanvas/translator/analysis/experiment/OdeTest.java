package org.mimcanvas.translator.analysis.experiment;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.simulation.ensemble.Curves;
import org.mimcanvas.model.simulation.ensemble.Plan;
import org.mimcanvas.model.simulation.ode.OdeSettings;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.CompiledModel;
import org.mimcanvas.translator.NetworkCache;
import org.mimcanvas.translator.Source;

class OdeTest {

    private static final OdeSettings TIGHT = new OdeSettings(1e-9, null, false);

    private static Source map(String fields) {
        return new Source.OfDiagram("test.mim", Cases.parse("{'format': 'mim-diagram', 'version': 2, " + fields + "}"));
    }

    private static Source decay(String rate) {
        return map(
                "'species': [{'id': 'A', 'amount': 50}], 'reactions': [{'id': 'd', 'kind': 'degradation', 'from': 'A', 'rate': '"
                        + rate + "'}]");
    }

    private static RunRequest request(Source source, double until) {
        return RunRequest.of(source, Plan.of(until, 20, 1, 1)).withOde(TIGHT);
    }

    private static double last(RunReport report, String id) {
        Curves curves = report.curves();
        return curves.mean(curves.rows() - 1, curves.ids().indexOf(id));
    }

    private static void assertFollows(Source source, double until, String id, DoubleUnaryOperator exact) {
        Curves curves = request(source, until).run(Progress.NONE).curves();
        assertThat(curves.rows()).isEqualTo(21);
        for (int row = 0; row < curves.rows(); row++) {
            assertThat(curves.mean(row, curves.ids().indexOf(id)))
                    .as("at %s", curves.x(row))
                    .isCloseTo(exact.applyAsDouble(curves.x(row)), within(2e-6));
        }
    }

    @Test
    void aHomodimerFormsAtHalfTheSquare() {
        assertFollows(
                map(
                        "'species': [{'id': 'A', 'amount': 10}], 'reactions': [{'id': 'AA', 'kind': 'binding', 'from': 'A', 'to': 'A', 'rate': 0.3, 'reverseRate': 0}]"),
                5,
                "A",
                t -> 10 / (1 + 3 * t));
    }

    @Test
    void aRateMayUseTheTimeAndAmounts() {
        assertFollows(decay("time"), 3, "A", t -> 50 * Math.exp(-t * t / 2));
        assertFollows(decay("2 / A"), 20, "A", t -> 50 - 2 * t);
    }

    @Test
    void aShortPulseIsNotSteppedOver() {
        assertFollows(decay("if(time > 777 && time < 777.001, 1000, 0)"), 1000, "A", t -> t < 777 ? 50 : 50 / Math.E);
        assertFollows(
                decay("if(time - 100 * floor(time / 100) > 99.99, 10, 0)"),
                1000,
                "A",
                t -> 50 * Math.exp(-0.1 * Math.floor(t / 100)));
    }

    /** One molecule in this volume is 1 / 602 nM. */
    @Test
    void aSwitchIsInForceByItsMoleculesAndAGradedContingencyByItsAmount() {
        String inhibited =
                "'units': {'amount': 'nM', 'volume': 1e-12}, 'species': [{'id': 'A', 'amount': 1}, {'id': 'I', 'amount': %s}],"
                        + " 'reactions': [{'id': 'd', 'kind': 'degradation', 'from': 'A'}],"
                        + " 'contingencies': [{'id': 'i', 'kind': 'inhibition', 'from': 'I', 'to': 'd' %s}]";
        assertFollows(map(inhibited.formatted("0.001", "")), 2, "A", t -> Math.exp(-(1 - 0.602214076) * t));
        assertFollows(map(inhibited.formatted("1", "")), 2, "A", t -> 1);
        assertFollows(map(inhibited.formatted("20", ", 'half': 10, 'hill': 2")), 2, "A", t -> Math.exp(-t / 5));
    }

    /** The integrated Michaelis–Menten equation: km ln(S₀ / S) + S₀ − S = V t. */
    @Test
    void aCatalysisSaturates() {
        Source source =
                map("'species': [{'id': 'S', 'amount': 100}, {'id': 'E', 'amount': 2}, {'id': 'P', 'amount': 0}],"
                        + " 'reactions': [{'id': 'c', 'kind': 'conversion', 'from': 'S', 'products': ['P']}],"
                        + " 'contingencies': [{'id': 'k', 'kind': 'catalysis', 'from': 'E', 'to': 'c', 'rate': 3, 'km': 40}],"
                        + " 'observables': [{'id': 'work', 'value': '40 * ln(100 / S) + P'}]");
        assertFollows(source, 20, "work", t -> 6 * t);
    }

    @Test
    void meetsTheMeanOfStochasticRunsAtLargeAmounts() {
        Source source = map("'interpretation': 'combinatorial', 'units': {'amount': 'nM', 'volume': 1e-12},"
                + " 'species': [{'id': 'K', 'amount': 3}, {'id': 'S', 'amount': 8}],"
                + " 'reactions': [{'id': 'KS', 'kind': 'binding', 'from': 'K', 'to': 'S', 'rate': 0.2, 'reverseRate': 0.5},"
                + " {'id': 'pS', 'kind': 'modification', 'modifier': 'P', 'to': 'S'}],"
                + " 'contingencies': [{'id': 'cat', 'kind': 'catalysis', 'from': 'KS', 'to': 'pS', 'rate': 0.4}],"
                + " 'observables': [{'id': 'share', 'value': 'pS / S'}]");
        RunReport ode = request(source, 2).run(Progress.NONE);
        RunRequest runs = RunRequest.of(source, Plan.of(2, 20, 40, 1));
        RunReport mean = runs.run(Progress.NONE);
        for (String id : List.of("KS", "pS", "share")) {
            assertThat(last(mean, id)).as(id).isCloseTo(last(ode, id), withinPercentage(1));
        }
        RunReport onOneThread = new Runner(Limits.SPECIES).run(runs, 1, Progress.NONE, soFar -> {});
        assertThat(last(onOneThread, "share")).isEqualTo(last(mean, "share"));
    }

    /** Its sites are independent, so each fills as a lone pair of molecules would. Its factors would fill in. */
    @Test
    void aScaffoldMeetsItsClosedFormAndKeepsItsTotal() {
        Diagram scaffold = Cases.diagram("scaffold-8");
        Reaction bond = scaffold.reactions().get(0);
        Diagram alone = Diagram.of(
                scaffold.settings(),
                List.of(scaffold.get(requireNonNull(bond.from())), scaffold.get(requireNonNull(bond.to())), bond));
        RunReport whole = request(new Source.OfDiagram("whole", scaffold), 3).run(Progress.NONE);
        RunReport pair = request(new Source.OfDiagram("pair", alone), 3).run(Progress.NONE);
        assertThat(last(whole, bond.id())).isCloseTo(last(pair, bond.id()), withinPercentage(1e-5));
        assertThat(whole.curves().mean(20, 0)).isCloseTo(whole.curves().mean(0, 0), withinPercentage(1e-10));
    }

    @Test
    void anExplosionLeavesTheCurvesSoFarAndNamesItsSpecies() {
        Source source = map(
                "'species': [{'id': 'B'}, {'id': 'X'}], 'reactions': [{'id': 'b', 'kind': 'production', 'from': 'X', 'products': ['X'], 'rate': 'X / 2.1'}]");
        RunReport report = request(source, 4).run(Progress.NONE);
        assertThat(report.curves().rows()).isEqualTo(11);
        assertThat(report.shortfall()).get().asString().contains("at time 2.1: X");
        Source doubling = ModelValue.find("b", ModelValue.of(source)).set(source, 1);
        assertThat(request(doubling, 1000).run(Progress.NONE).shortfall())
                .get()
                .asString()
                .contains("at time 345", "X", "grows without bound");
    }

    @Test
    void aRateThatTurnsNegativeOrUndefinedIsNamed() {
        assertThatThrownBy(() -> request(decay("1 - time"), 2).run(Progress.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("d.rate");
        assertThatThrownBy(() -> request(decay("sqrt(1 - time)"), 2).run(Progress.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("d.rate");
    }

    @Test
    void aScanFindsEachSteadyStateWithFractionalAmounts() {
        Source source = map(
                "'parameters': [{'id': 'k', 'value': 1}], 'species': [{'id': 'G'}, {'id': 'A', 'amount': 0}], 'reactions': ["
                        + "{'id': 'p', 'kind': 'production', 'from': 'G', 'products': ['A'], 'rate': 'k * G'}, {'id': 'd', 'kind': 'degradation', 'from': 'A', 'rate': 1e-4}]");
        RunRequest steady = request(source, 0).withOde(OdeSettings.DEFAULT.withSteady(true));
        for (String word : List.of("k", "G")) {
            ModelValue varied = ModelValue.find(word, ModelValue.of(source)).continuousIn(source);
            RunReport scan =
                    steady.withScan(new Scan(varied, List.of(0.0, 0.5), false)).run(Progress.NONE);
            assertThat(scan.curves().mean(0, 1)).isZero();
            assertThat(last(scan, "A")).isCloseTo(word.equals("k") ? 5000 : 2500, withinPercentage(1e-4));
        }
        Source growing = ModelValue.find("d", ModelValue.of(source)).set(source, 0);
        assertThat(steady.withSource(growing).run(Progress.NONE).shortfall())
                .get()
                .asString()
                .contains("does not settle", "A still changes");
    }

    @Test
    void newValuesNeedNoNewExpansion() {
        Source source = new Source.OfDiagram("egfr", Cases.diagram("egfr"));
        NetworkCache cache = new NetworkCache();
        List<Network> networks = Stream.of(source, ModelValue.of(source).get(0).set(source, 7))
                .map(each -> (CompiledDiagram) CompiledModel.of(each))
                .map(each -> NetworkCache.withValues(cache.listing(each), each, Progress.NONE))
                .toList();
        assertThat(networks.get(1).reactions()).isSameAs(networks.get(0).reactions());
        assertThat(networks.get(1).initial()).isNotEqualTo(networks.get(0).initial());
    }

    @Test
    void aMapTooLargeToListIsOfferedStochasticRuns() {
        RunRequest request = request(new Source.OfDiagram("big", Cases.diagram("scaffold-40")), 1);
        assertThatThrownBy(() -> new Runner(100).run(request, 1, Progress.NONE, soFar -> {}))
                .isInstanceOf(NeedsNetworkException.class)
                .hasMessageContainingAll("--method free", "It can be listed if");
        assertThatThrownBy(() -> Runner.withoutRemedy(100).run(request, 1, Progress.NONE, soFar -> {}))
                .isInstanceOf(NeedsNetworkException.class)
                .hasMessageNotContaining("It can be listed if");
    }
}
