package org.mimcanvas.model.simulation.ode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.RateFormula;
import org.mimcanvas.model.rules.ReactantAmount;
import org.mimcanvas.model.rules.TallyAmount;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.RandomCases;
import org.mimcanvas.translator.RandomDiagrams;
import org.mimcanvas.translator.RandomKinetics;

/** The fast equations against each reaction's plain formula, and their Jacobian against differences, on random maps. */
class NetworkOdeTest {

    private static final double TIME = 0.37;

    static LongStream seeds() {
        return LongStream.range(0, 60);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void slopesAndJacobianAreThoseOfTheLaws(long seed) {
        Diagram diagram = seed % 3 == 2
                ? RandomCases.diagram(RandomCases.model(seed, false))
                : RandomKinetics.on(RandomDiagrams.bounded(seed), seed)
                        .withInterpretation(seed % 3 == 0 ? Interpretation.EXPLICIT : Interpretation.COMBINATORIAL);
        Network network = CompiledDiagram.of(diagram).network(Progress.NONE);
        NetworkOde system = new OdeSimulator().equations(network, new Tolerances(1e-6, 1e-9), Progress.NONE);
        int size = system.size();
        Random random = new Random(seed);
        // Under one molecule, where a switch has a slope.
        double[] y = random.doubles(size, 0.05, 0.9)
                .map(amount -> amount / network.kinetics().moleculesPerUnit())
                .toArray();
        double[] plain = plainSlopes(network, y);
        double scale = 1e-9 + Arrays.stream(plain).map(Math::abs).max().orElse(0);
        assertThat(slopes(system, y, new double[size], 0)).containsExactly(plain, within(1e-10 * scale));

        SparsePattern pattern = system.pattern();
        double[] entries = new double[pattern.entries()];
        system.jacobian(TIME, y, entries);
        double[] direction = new double[pattern.size()];
        Arrays.setAll(
                direction,
                row -> row < size
                        ? y[row] * random.nextDouble()
                        : pattern.dot(entries, pattern.starts[row], pattern.starts[row + 1], direction));
        double[] above = slopes(system, y, direction, 1e-6);
        double[] below = slopes(system, y, direction, -1e-6);
        for (int row = 0; row < size; row++) {
            assertThat(pattern.dot(entries, pattern.starts[row], pattern.starts[row + 1], direction))
                    .isCloseTo((above[row] - below[row]) / 2e-6, within(1e-6 * scale));
        }
    }

    private static double[] slopes(NetworkOde system, double[] y, double[] direction, double shift) {
        double[] moved = y.clone();
        Vectors.add(moved, shift, direction);
        double[] slopes = new double[y.length];
        system.derivatives(TIME, moved, slopes);
        return slopes;
    }

    private static double[] plainSlopes(Network network, double[] y) {
        double[] slopes = new double[y.length];
        for (NetworkReaction reaction : network.reactions()) {
            double flux = network.rates()
                    .resolve(RateFormula.continuous(network).of(network, reaction))
                    .evaluate(input -> {
                        if (input instanceof TallyAmount amount) {
                            return IntStream.range(0, y.length)
                                    .mapToDouble(species -> y[species]
                                            * network.weights(species).weight(amount.tally()))
                                    .sum();
                        }
                        return input instanceof ReactantAmount amount ? y[reaction.reactant(amount.position())] : TIME;
                    });
            reaction.reactants().forEach(species -> slopes[species] -= flux);
            reaction.products().forEach(species -> slopes[species] += flux);
        }
        return slopes;
    }
}
