package org.mimcanvas.translator.analysis.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.Tally;
import org.mimcanvas.model.simulation.ensemble.Curves;
import org.mimcanvas.model.simulation.ensemble.Ensemble;
import org.mimcanvas.model.simulation.ensemble.Plan;
import org.mimcanvas.model.simulation.states.StateSpace;
import org.mimcanvas.model.simulation.stochastic.Simulator;
import org.mimcanvas.translator.CompiledModel;
import org.mimcanvas.translator.RandomDiagrams;
import org.mimcanvas.translator.Source;

/** Ensemble means against the master equation, solved on the explored states. */
class MasterEquationTest {
    private static final int RUNS = 1_000;
    private static final double STANDARD_ERRORS = 5;
    private static final StateSpace.Bounds SMALL = new StateSpace.Bounds(1_500, 500);

    @Property(tries = 60, seed = "6", shrinking = ShrinkingMode.OFF)
    void agreesOnRandomDiagrams(@ForAll long seed) {
        Diagram diagram = withRandomRates(RandomDiagrams.bounded(seed), seed);
        Assume.that(agrees(diagram.withInterpretation(Interpretation.EXPLICIT), Method.LISTED)
                && agrees(diagram.withInterpretation(Interpretation.COMBINATORIAL), Method.LISTED, Method.FREE));
    }

    @Property(tries = 40, seed = "7", shrinking = ShrinkingMode.OFF, maxDiscardRatio = 20)
    void agreesOnTheRestOfTheNotation(@ForAll long seed) {
        Diagram diagram = withRandomRates(RandomDiagrams.extended(seed), seed);
        Assume.that(agrees(diagram.withInterpretation(Interpretation.COMBINATORIAL), Method.LISTED, Method.FREE));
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
        assertThat(agrees(diagram, Method.LISTED, Method.FREE)).isTrue();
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
        assertThat(agrees(diagram, Method.FREE)).isTrue();
    }

    @Test
    void agreesOnATermListedOrNot() {
        assertThat(agrees(new Source.OfTerm("term", Cases.termText("paper-example")), Method.LISTED, Method.FREE))
                .isTrue();
        assertThat(agrees(new Source.OfTerm("polymer", "2*rec x.{->B x}.A | 3*B"), Method.FREE))
                .isTrue();
    }

    private static boolean agrees(Diagram diagram, Method... methods) {
        return agrees(new Source.OfDiagram("map", diagram), methods);
    }

    /** False if the model is too large to solve. */
    private static boolean agrees(Source source, Method... methods) {
        CompiledModel model = CompiledModel.of(source);
        StateSpace space =
                Exploration.of(model, null, SMALL.maxStates(), Progress.NONE).space();
        if (!space.complete() || (source instanceof Source.OfDiagram && !(space.system() instanceof Network))) {
            return false;
        }
        MasterEquation equation = new MasterEquation(space);
        Plan plan = Plan.of(Math.min(2, 40 / equation.fastest()), 2, RUNS, 1);
        for (Method method : methods) {
            Simulator simulator = Simulation.of(model, method, Progress.NONE).simulator();
            compare(
                    Ensemble.run(simulator, plan, 1, Progress.NONE).curves(),
                    equation,
                    space.system().nodes(),
                    method);
        }
        return true;
    }

    private static void compare(Curves curves, MasterEquation equation, List<Tally> nodes, Method method) {
        List<String> columns = curves.nodes().stream().map(Tally::node).toList();
        for (int row = 0; row < curves.rows(); row++) {
            double[] distribution = equation.distribution(curves.x(row));
            for (Tally node : nodes) {
                double mean = equation.moment(distribution, node, 1);
                double variance = Math.max(0, equation.moment(distribution, node, 2) - mean * mean);
                // A rare amount is far from normal, so a few stray molecules are allowed wherever there can be any.
                double slack = STANDARD_ERRORS * Math.sqrt(variance / RUNS) + (variance > 1e-9 ? 3.0 / RUNS : 1e-6);
                assertThat(curves.mean(row, columns.indexOf(node.node())))
                        .as("%s at time %s, %s", node.name(), curves.x(row), method)
                        .isCloseTo(mean, within(slack));
            }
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
