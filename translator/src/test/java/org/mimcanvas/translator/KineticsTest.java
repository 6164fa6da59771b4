package org.mimcanvas.translator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.network.LawPrinter;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.Situation;
import org.mimcanvas.model.simulation.listed.ListedSimulator;
import org.mimcanvas.model.simulation.stochastic.Chance;
import org.mimcanvas.model.simulation.stochastic.Run;
import org.mimcanvas.translator.analysis.stepping.Stepper;

/** Rate laws against values worked out by hand. */
class KineticsTest {
    private static final String MAP = """
            {'format': 'mim-diagram', 'version': 2, %s
             'parameters': [{'id': 'k', 'value': 2}], 'observables': [{'id': 'both', 'value': 'E + I'}],
             'species': [{'id': 'S', 'amount': 10}, {'id': 'E', 'amount': 3}, {'id': 'I', 'amount': 6}],
             'reactions': [{'id': 'p', 'kind': 'modification', 'modifier': 'P', 'to': 'S', 'rate': '%s'}],
             'contingencies': [%s]}""";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            k | inhibition I p half:3 hill:2 | 4 | k * 3^2 * [S] / (3^2 + [I]^2)
            k | requirement E p half:1 | 15 | k * [E] * [S] / ([E] + 1)
            k | requirement E p half:1; requirement E p half:1 | 11.25 |
            k | stimulation E p half:1; stimulation I p half:6 rate:8 | 55 |
            k | catalysis E p km:20 | 2 | k * [E] * [S] / (20 + [S])
            k | catalysis E p km:20; inhibition I c0 half:2 | 0.5 |
            k | inhibition I p; inhibition E c0 half:1 | 15 |
            k | requirement E p half:3; requirement I c0 half:2 | 7.5 |
            k | requirement S p half:9 | 10 |
            k * both / S | | 18 |
            """)
    void hasItsPropensityAndItsFormula(String rate, String contingencies, double expected, String formula) {
        for (String interpretation : List.of("explicit", "combinatorial")) {
            Network network = network("'interpretation': '" + interpretation + "',", rate, contingencies);
            Situation start = new Situation(network, network.initial());
            assertThat(start.allowed()).hasSize(1);
            NetworkReaction reaction = start.allowed().get(0);
            assertThat(start.propensity(reaction)).as(interpretation).isCloseTo(expected, withinPercentage(1e-9));
            assertThat(formula == null ? null : LawPrinter.of(network).print(network, reaction))
                    .isEqualTo(formula);
        }
    }

    @Test
    void aVolumeConvertsAmountsAndRates() {
        Network network = network(
                "'units': {'amount': 'nM', 'volume': 1.660539067e-13},",
                "k",
                "catalysis E p km:20; inhibition I c0 half:2");
        assertThat(network.initial().count(0)).isEqualTo(1000);
        assertThat(propensity(network)).isCloseTo(50, withinPercentage(1e-6));
    }

    @Test
    void aNewValueNeedsNoNewExpansion() {
        Network network = network("", "k", null);
        Network changed = network.withKinetics(
                network.kinetics().withValue("k", Expression.of(5)).withValue("S.amount", Expression.parse("4 * k")));
        assertThat(changed.reactions()).isSameAs(network.reactions());
        assertThat(propensity(changed)).isEqualTo(100);
    }

    @Test
    void aGradedStimulationMakesAConceptualEntityAtThatShareOfItsRate() {
        Network network = CompiledDiagram.of(Cases.parse("""
                        {'format': 'mim-diagram', 'version': 2,
                         'species': [{'id': 'A', 'amount': 6}, {'id': 'Death', 'kind': 'conceptual'}],
                         'contingencies': [{'id': 's', 'kind': 'stimulation', 'from': 'A', 'to': 'Death',
                                            'rate': 5, 'half': 3, 'hill': 2}]}""")).network(Progress.NONE);
        assertThat(propensity(network)).isCloseTo(4, withinPercentage(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.01 * (1 - time) | The rate p.rate = 0.01 * (1 - time) is negative at time 1
            S - 8.5 | The rate p.rate = S - 8.5 is negative
            1 / (S - 8) | is not a finite number
            1 / time | is not a finite number at time 0
            """)
    void aRateThatGoesWrongIsNamed(String rate, String message) {
        ListedSimulator simulator = new ListedSimulator(network("", rate, null), Progress.NONE);
        assertThatThrownBy(() -> finish(simulator.start(new Chance(1, 1)), 50)).hasMessageContaining(message);
    }

    @Test
    void aRateMayBeUndefinedOnceItsReactantIsGone() {
        Run run = new ListedSimulator(network("", "(1 + sin(time)) / S", null), Progress.NONE).start(new Chance(1, 1));
        finish(run, 1e300);
        assertThat(run.events()).isEqualTo(10);
        assertThat(run.isDead()).isTrue();
    }

    private static void finish(Run run, double until) {
        while (!run.hasReached(until)) {
            run.advance(until, 1000);
        }
    }

    private static double propensity(Network network) {
        return new Situation(network, network.initial())
                .propensity(network.reactions().get(0));
    }

    /** Each contingency is its kind, its source, its target and its fields. They are called c0, c1 and so on. */
    private static Network network(String header, String rate, String contingencies) {
        StringBuilder list = new StringBuilder();
        String[] each = contingencies == null ? new String[0] : contingencies.split("; ", -1);
        for (int i = 0; i < each.length; i++) {
            list.append(each[i].replaceAll(" (\\w+):", ", '$1': ")
                    .replaceFirst(
                            "(\\w+) (\\w+) (\\w+)", "{'id': 'c" + i + "', 'kind': '$1', 'from': '$2', 'to': '$3'"));
            list.append("},");
        }
        return CompiledDiagram.of(Cases.parse(MAP.formatted(header, rate, list)))
                .network(Progress.NONE);
    }

    @Test
    void aLinesLawNeedsNoNetwork() {
        CompiledDiagram model = CompiledDiagram.of(Cases.parse(MAP.formatted(
                "'interpretation': 'combinatorial',",
                "k",
                "{'id': 'c', 'kind': 'catalysis', 'from': 'E', 'to': 'p', 'km': 20}")));
        assertThat(LineLaws.of(model, "c"))
                .containsExactly(new LineLaws.LineLaw("modification", "k * total[E] * [S] / (20 + eligible[S])"));
        for (Interpretation each : List.of(Interpretation.EXPLICIT, Interpretation.COMBINATORIAL)) {
            Diagram dimer = Diagram.of(Species.of("A"), Reaction.of("AA", ReactionKind.BINDING, "A", "A"))
                    .withInterpretation(each);
            assertThat(LineLaws.of(CompiledDiagram.of(dimer), "AA"))
                    .extracting(LineLaws.LineLaw::formula)
                    .containsExactly("0.5 * [A] * [A]", "[A:A]");
        }
    }

    @Test
    void theAnimationsClockFollowsARateThatDependsOnTheTime() {
        Stepper stepper = Stepper.of(
                CompiledDiagram.of(Cases.parse(MAP.formatted("", "0.2 * max(0, time - 5)", ""))), Progress.NONE);
        double mean = LongStream.range(0, 400)
                .mapToDouble(seed -> {
                    org.mimcanvas.translator.analysis.stepping.SteppedRun run =
                            new org.mimcanvas.translator.analysis.stepping.SteppedRun(stepper, seed);
                    run.takeRandom(true);
                    return run.time();
                })
                .average()
                .orElseThrow();
        // The wait after time 5 has Rayleigh's distribution, with a deviation of 0.46.
        assertThat(mean).isCloseTo(5 + Math.sqrt(Math.PI) / 2, within(0.1));
    }
}
