package org.mimcanvas.translator.analysis.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.model.simulation.states.StateSpace;
import org.mimcanvas.model.simulation.stochastic.Chance;
import org.mimcanvas.model.simulation.stochastic.Run;
import org.mimcanvas.model.simulation.stochastic.Simulator;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.CompiledModel;
import org.mimcanvas.translator.RandomCases;
import org.mimcanvas.translator.RandomDiagrams;
import org.mimcanvas.translator.RandomKinetics;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.interpretation.DrawnSitesTest;

/** Ensemble means against the master equation, solved on the explored states. */
class MasterEquationTest {
    private static final int RUNS = 1_000;
    private static final double STANDARD_ERRORS = 5;
    private static final int MAX_STATES = 1_500;

    @Property(tries = 60, seed = "6", shrinking = ShrinkingMode.OFF)
    void agreesOnRandomDiagrams(@ForAll long seed) {
        Diagram diagram = withRandomRates(RandomDiagrams.bounded(seed), seed);
        Diagram explicit = diagram.withInterpretation(Interpretation.EXPLICIT);
        Diagram combinatorial = diagram.withInterpretation(Interpretation.COMBINATORIAL);
        Assume.that(isSmall(explicit) && isSmall(combinatorial));
        assertAgrees(explicit, Method.LISTED);
        assertAgrees(combinatorial, Method.LISTED, Method.FREE);
    }

    @Property(tries = 40, seed = "7", shrinking = ShrinkingMode.OFF, maxDiscardRatio = 20)
    void agreesOnTheRestOfTheNotation(@ForAll long seed) {
        Diagram diagram =
                withRandomRates(RandomDiagrams.extended(seed), seed).withInterpretation(Interpretation.COMBINATORIAL);
        Assume.that(isSmall(diagram));
        assertAgrees(diagram, Method.LISTED, Method.FREE);
    }

    @Property(tries = 40, seed = "8", shrinking = ShrinkingMode.OFF)
    void agreesWithUnitsSaturationAndRatesThatVary(@ForAll long seed, @ForAll boolean combinatorial) {
        Diagram diagram = RandomKinetics.on(RandomDiagrams.bounded(seed), seed)
                .withInterpretation(combinatorial ? Interpretation.COMBINATORIAL : Interpretation.EXPLICIT);
        Assume.that(isSmall(diagram));
        assertAgrees(diagram, combinatorial ? new Method[] {Method.LISTED, Method.FREE} : new Method[] {Method.LISTED});
    }

    @Property(tries = 8, seed = "9", shrinking = ShrinkingMode.OFF)
    void agreesOnRandomCases(@ForAll long seed) {
        Diagram diagram = RandomCases.diagram(RandomCases.model(seed, false));
        Assume.that(isSmall(diagram));
        assertAgrees(diagram, Method.LISTED, Method.FREE);
    }

    @ParameterizedTest
    @ValueSource(strings = {DrawnSitesTest.TYROSINES, DrawnSitesTest.THREE_REACTANTS, DrawnSitesTest.FREE_FORM})
    void agreesOnDrawnSites(String map) {
        assertAgrees(Cases.parse(map), Method.LISTED, Method.FREE);
    }

    @Test
    void agreesOnStocksFixedSeedsAndRatesThatCountComplexes() {
        Diagram diagram = RandomCases.diagram("""
                begin seed species
                $L(r) 150
                R(l,d) 3
                E(s~U) 100
                end seed species
                begin observables
                Species dimers R==2
                Species without L<1
                end observables
                begin functions
                f() = 0.02 * dimers
                g() = without / 50 * (1 + sin(3 * time()))
                end functions
                begin reaction rules
                L(r) + R(l) <-> L(r!1).R(l!1) 0.02, 1
                R(d) + R(d) <-> R(d!1).R(d!1) 1, g()
                R(l!+) + E(s~U) -> R(l!+) + E(s~P) f()
                end reaction rules
                """);
        assertAgrees(diagram, Method.LISTED, Method.FREE);
    }

    static List<String> finiteCases() {
        return Cases.diagramNames(Interpretation.COMBINATORIAL).stream()
                .filter(name -> Cases.answer(name, Interpretation.COMBINATORIAL).has("states"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("finiteCases")
    void agreesOnTheCases(String name) {
        Diagram diagram = Cases.diagram(name).withInterpretation(Interpretation.COMBINATORIAL);
        assertAgrees(diagram, Method.LISTED, Method.FREE);
    }

    @Test
    void agreesWhereNearlyEveryCandidateIsRejected() {
        // The one A is forever a candidate to bind itself.
        Diagram diagram = Cases.parse("""
                {'interpretation': 'combinatorial',
                 'species': [{'id': 'A'}, {'id': 'B'}, {'id': 'C', 'amount': 3}, {'id': 'D', 'amount': 2}],
                 'reactions': [{'id': 'dimer', 'kind': 'binding', 'from': 'A', 'to': 'A', 'rate': 1e6},
                   {'id': 'c', 'kind': 'conversion', 'from': 'C', 'products': ['B']},
                   {'id': 'd', 'kind': 'binding', 'from': 'D', 'to': 'D', 'rate': 3}]}""");
        assertAgrees(diagram, Method.FREE);
    }

    @Test
    void agreesOnATermListedOrNot() {
        assertAgrees(new Source.OfTerm("term", Cases.termText("paper-example")), Method.LISTED, Method.FREE);
        assertAgrees(new Source.OfTerm("polymer", "2*rec x.{->B x}.A | 3*B"), Method.FREE);
    }

    /** Whether the master equation can be solved. */
    private static boolean isSmall(Diagram diagram) {
        StateSpace space = states(CompiledDiagram.of(diagram));
        return space.complete() && space.system() instanceof Network;
    }

    private static StateSpace states(CompiledModel model) {
        return Exploration.of(model, null, MAX_STATES, Progress.NONE).space();
    }

    private static void assertAgrees(Diagram diagram, Method... methods) {
        assertAgrees(new Source.OfDiagram("map", diagram), methods);
    }

    private static void assertAgrees(Source source, Method... methods) {
        CompiledModel model = CompiledModel.of(source);
        StateSpace space = states(model);
        assertThat(space.complete()).isTrue();
        MasterEquation equation = new MasterEquation(space);
        double until = Math.min(2, 40 / equation.fastest());
        for (Method method : methods) {
            Simulator simulator = Simulators.of(method, model);
            List<Run> runs = IntStream.range(0, RUNS)
                    .mapToObj(run -> simulator.start(new Chance(1, run)))
                    .toList();
            for (double time : new double[] {until / 2, until}) {
                runs.forEach(run -> {
                    while (!run.hasReached(time)) {
                        run.advance(time, Long.MAX_VALUE);
                    }
                });
                // The tallies of a term are numbered as its species are met.
                List<String> columns =
                        simulator.nodes().stream().map(Tally::node).toList();
                boolean term = source instanceof Source.OfTerm;
                compare(
                        runs,
                        (run, tally) -> term ? run.amount(columns.indexOf(tally.node())) : run.tally(tally.index()),
                        equation,
                        time,
                        term ? space.system().nodes() : space.system().tallies(),
                        method);
            }
        }
    }

    private static void compare(
            List<Run> runs,
            ToLongBiFunction<Run, Tally> amount,
            MasterEquation equation,
            double time,
            List<Tally> nodes,
            Method method) {
        double[] distribution = equation.distribution(time);
        for (Tally node : nodes) {
            double mean = equation.moment(distribution, node, 1);
            double variance = Math.max(0, equation.moment(distribution, node, 2) - mean * mean);
            // A rare amount is far from normal, so a few stray molecules are allowed wherever there can be any.
            double slack = STANDARD_ERRORS * Math.sqrt(variance / RUNS) + (variance > 1e-9 ? 3.0 / RUNS : 1e-6);
            assertThat(runs.stream()
                            .mapToLong(run -> amount.applyAsLong(run, node))
                            .average()
                            .orElseThrow())
                    .as("%s at time %s, %s", node.name(), time, method)
                    .isCloseTo(mean, within(slack));
        }
    }

    private static Diagram withRandomRates(Diagram diagram, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return diagram.withAll(diagram.reactions().stream()
                .map(line -> line.withRates(
                        line.rates().withRate(random.nextDouble(0.2, 3)).withReverseRate(random.nextDouble(0.2, 3))))
                .toList());
    }
}
