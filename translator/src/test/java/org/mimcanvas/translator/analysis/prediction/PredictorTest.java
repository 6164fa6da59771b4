package org.mimcanvas.translator.analysis.prediction;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.diagram.whatif.ChangeTargets;
import org.mimcanvas.model.file.MimFile;
import org.mimcanvas.translator.RandomDiagrams;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.prediction.NodeEffect.Trend;
import org.mimcanvas.translator.formats.Sources;

class PredictorTest {
    /** K phosphorylates S, which is then degraded; S makes T; and Z has nothing to do with them. */
    private static final Diagram KINASE = map("""
            "interpretation": "combinatorial",
            "species": [{"id": "K"}, {"id": "S"}, {"id": "T"}, {"id": "Z"}],
            "reactions": [{"id": "pS", "kind": "modification", "modifier": "P", "to": "S"},
              {"id": "deg", "kind": "degradation", "from": "S"},
              {"id": "make", "kind": "production", "from": "S", "products": ["T"]},
              {"id": "pZ", "kind": "modification", "modifier": "P", "to": "Z"}],
            "contingencies": [{"id": "cat", "kind": "catalysis", "from": "K", "to": "pS"},
              {"id": "needs", "kind": "requirement", "from": "pS", "to": "deg"}]""");

    static Diagram map(String fields) {
        String text = "{\"format\": \"mim-diagram\", \"version\": 2, " + fields + "}";
        MimFile.Reading reading = MimFile.read(text.getBytes(UTF_8), "test");
        assertThat(reading.problems()).isEmpty();
        return reading.diagram();
    }

    private static Predictor predictor(Diagram map, String... given) {
        return new Predictor(map, ChangeTargets.parse(map, List.of(given)), 16, 0, Progress.NONE);
    }

    private static Map<String, NodeEffect> predict(Diagram map, String... changes) {
        return predictor(map)
                .predict(ChangeTargets.parse(map, List.of(changes)), Progress.NONE)
                .nodes();
    }

    private static String trends(Map<String, NodeEffect> nodes) {
        return String.join(
                " ",
                nodes.values().stream()
                        .filter(node -> node.direction() != Trend.SAME)
                        .map(node -> node.id() + ":" + node.direction().word())
                        .toList());
    }

    @Test
    void aDegradationThatNeedsAModificationTakesThatAlong() {
        // pS = S / 2.05 from 1 (S - pS) = (0.5 + 0.05 + 0.5) pS, and 0.05 = 0.05 S + 0.5 pS.
        double s = 0.05 / (0.05 + 0.5 / 2.05);
        Predictor predictor = predictor(KINASE);
        double[] levels = predictor.baseline(AssumedRates.TYPICAL).levels();
        Map<String, Integer> index = predictor.core().indexOf();
        assertThat(levels[index.get("S")]).isCloseTo(s, within(1e-4));
        assertThat(levels[index.get("pS")]).isCloseTo(s / 2.05, within(1e-4));
        assertThat(levels[index.get("T")]).isCloseTo(0.1 + s, within(1e-4));
    }

    @Test
    void eachKindOfChangeHasItsDirection() {
        assertThat(trends(predict(KINASE, "knock out K"))).isEqualTo("K:down S:up T:up pS:down");
        assertThat(trends(predict(KINASE, "knock out cat"))).isEqualTo("S:up T:up pS:down");
        assertThat(trends(predict(KINASE, "knock out [P~S]"))).isEqualTo("S:up T:up pS:down");
        assertThat(trends(predict(KINASE, "knock out needs"))).isEqualTo("S:up T:up pS:up");
        assertThat(trends(predict(KINASE, "lock pS"))).isEqualTo("S:down T:down pS:up");
        assertThat(trends(predict(KINASE, "set make = 0.5"))).isEqualTo("T:down");
        assertThat(predict(KINASE, "hold K = 3").get("K").fold()).isEqualTo(3);
        assertThat(predict(KINASE, "add K = 3").get("K").fold()).isEqualTo(4);
        assertThat(predict(KINASE, "set K = 0,5").get("K").fold()).isEqualTo(0.5);
    }

    @Test
    void whatIsGivenHoldsOnBothSides() {
        Prediction prediction = predictor(KINASE, "knock out pS").predict(List.of(Change.knockOut("K")), Progress.NONE);
        assertThat(trends(prediction.nodes())).isEqualTo("K:down");
    }

    @Test
    void partnersCompeteOnlyUnderTheExplicitInterpretation() {
        Diagram map = map("""
                "species": [{"id": "A"}, {"id": "B"}, {"id": "C"}],
                "reactions": [{"id": "AB", "kind": "binding", "from": "A", "to": "B"},
                  {"id": "AC", "kind": "binding", "from": "A", "to": "C"}]""");
        assertThat(trends(predict(map, "knock out B"))).isEqualTo("B:down AB:down AC:up");
        assertThat(trends(predict(map.withInterpretation(Interpretation.COMBINATORIAL), "knock out B")))
                .isEqualTo("B:down AB:down");
    }

    @Test
    void opposingPathsAreUnsureAndGrowthIsLimited() {
        Diagram map = map("""
                "species": [{"id": "A"}, {"id": "X"}, {"id": "G"}, {"id": "H"}],
                "reactions": [{"id": "up", "kind": "production", "products": ["X"]},
                  {"id": "down", "kind": "degradation", "from": "X"},
                  {"id": "grow", "kind": "production", "from": "G", "products": ["G", "G", "G", "G"]}],
                "contingencies": [{"id": "a", "kind": "catalysis", "from": "A", "to": "up"},
                  {"id": "b", "kind": "catalysis", "from": "A", "to": "down"},
                  {"id": "c", "kind": "catalysis", "from": "H", "to": "grow"}]""");
        Prediction damped = predictor(map, "set down = 0.9").predict(List.of(Change.knockOut("A")), Progress.NONE);
        assertThat(trends(damped.nodes())).isEqualTo("A:down X:unsure");
        assertThat(trends(predict(map, "add H = 1"))).isEqualTo("G:up H:up");
        assertThat(PredictionNotes.ofThisMap(predictor(map)))
                .singleElement()
                .asString()
                .contains("without end");
    }

    @Test
    void plainArrowsAndBarsPassAnEffectDownAChain() {
        Diagram map = map("""
                "species": [{"id": "A"}, {"id": "B"}, {"id": "C"}, {"id": "D"}, {"id": "I"}],
                "inertLines": [{"id": "ab", "from": "A", "to": "B", "toHead": "conversion"},
                  {"id": "bc", "from": "B", "to": "C", "toHead": "inhibition"},
                  {"id": "cd", "from": "C", "to": "D", "toHead": "stimulation"},
                  {"id": "on", "from": "I", "to": "cd", "toHead": "inhibition"},
                  {"id": "plain", "from": "D", "to": "A"}]""");
        assertThat(trends(predict(map, "knock out A"))).isEqualTo("A:down B:down C:up D:up");
        assertThat(trends(predict(map, "knock out I"))).isEqualTo("D:up I:down");
        assertThat(PredictionNotes.of(predictor(map))).last().asString().startsWith("4 lines are plain");
    }

    @Test
    void namesTheLinesThatCarryAnEffect() {
        Prediction prediction = predictor(KINASE).predict(List.of(Change.knockOut("K")), Progress.NONE);
        assertThat(prediction.carriers("T")).containsOnly("K", "cat", "pS", "needs", "deg", "S", "make", "T");
        assertThat(prediction.carriers("Z")).isEmpty();
    }

    @Test
    void aScreenSaysWhichKnockOutsLowerANode() {
        KnockOutScreen screen = KnockOutScreen.of(predictor(KINASE), Progress.NONE);
        assertThat(screen.rows()).extracting(KnockOutScreen.Row::id).containsExactly("K", "S", "T", "Z", "pS", "pZ");
        assertThat(screen.moving("T", Trend.DOWN))
                .extracting(KnockOutScreen.Row::id)
                .containsExactly("S");
        assertThat(screen.moving("T", Trend.UP))
                .extracting(KnockOutScreen.Row::id)
                .containsOnly("K", "pS");
    }

    @Test
    void aCaseKeepsItsContext() {
        String model = """
                begin model
                begin seed species
                K(a~off) 1
                U() 1
                S(y~U,b) 1
                B(s) 1
                end seed species
                begin reaction rules
                U() + K(a~off) -> U() + K(a~on) 1
                K(a~on) + S(y~U) -> K(a~on) + S(y~P) 1
                S(y~P,b) -> S(y~U,b) 1
                S(y~P,b) + B(s) <-> S(y~P,b!1).B(s!1) 1, 1
                end reaction rules
                end model
                """;
        Diagram map = ((Source.OfDiagram)
                        Sources.read(model.getBytes(UTF_8), "m.bngl").whole())
                .diagram();
        assertThat(predict(map, "knock out U").values())
                .filteredOn(node -> node.direction() != Trend.SAME)
                .hasSize(4)
                .allMatch(node -> node.fold() == 0);
        assertThat(predict(map, "knock out B").values())
                .filteredOn(node -> node.fold() > 0 && node.direction() != Trend.SAME)
                .singleElement()
                .matches(node -> node.name().startsWith("[P") && node.direction() == Trend.DOWN);
    }

    @Test
    void agreesWithTheWholeNetwork() {
        List<FullOdeAgreement.Verdict> verdicts = LongStream.range(3, 12)
                .mapToObj(seed -> FullOdeAgreement.of(seed, 2))
                .flatMap(List::stream)
                .toList();
        assertThat(verdicts).hasSizeGreaterThan(25).noneMatch(FullOdeAgreement.Verdict::isOpposite);
        assertThat(verdicts.stream().filter(FullOdeAgreement.Verdict::agrees).count())
                .isGreaterThan(Math.round(0.9 * verdicts.size()));
    }

    @Test
    void refusesAClock() {
        assertThatThrownBy(() -> predict(KINASE, "knock out K at 5"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no clock");
    }

    @Test
    void theOrderOfTheFilePlaysNoPart() {
        for (long seed = 0; seed < 10; seed++) {
            Diagram map = RandomDiagrams.extended(seed).withInterpretation(Interpretation.COMBINATORIAL);
            String change = "knock out " + map.species().get(0).id();
            Map<String, NodeEffect> shuffled = predict(RandomDiagrams.shuffled(map, seed), change);
            predict(map, change).forEach((id, node) -> {
                if (node.direction() != Trend.UNSURE) {
                    assertThat(shuffled.get(id).fold()).isCloseTo(node.fold(), within(2e-3 * node.fold()));
                }
            });
        }
    }

    @Test
    void theJacobianIsThatOfTheEquations() {
        for (long seed = 0; seed < 60; seed++) {
            Diagram map = RandomDiagrams.extended(seed).withInterpretation(Interpretation.values()[(int) seed % 2]);
            Predictor predictor = new Predictor(map, List.of(), 1, 0, Progress.NONE);
            LevelEquations.Sample system = predictor.before().sample(AssumedRates.factors(seed, 0));
            SplittableRandom random = new SplittableRandom(seed);
            double[] y = predictor.core().nodes().stream()
                    .mapToDouble(node -> Math.pow(0.1, node.depth()) * random.nextDouble(0.9, 1.1))
                    .toArray();
            double[] entries = new double[system.pattern().entries()];
            system.jacobian(0, y, entries);
            for (Flux flux : predictor.before().fluxes()) {
                for (int input : predictor.before().tape().inputs(flux.rate())) {
                    assertThat(entries[system.pattern().index(flux.node(), input)])
                            .as("seed %d", seed)
                            .isCloseTo(slope(system, y, flux.node(), input), within(1e-4));
                }
            }
        }
    }

    private static double slope(LevelEquations.Sample system, double[] y, int of, int by) {
        double[] rates = new double[y.length];
        double[] moved = y.clone();
        moved[by] = y[by] * (1 + 1e-6);
        system.derivatives(0, moved, rates);
        double above = rates[of];
        moved[by] = y[by] * (1 - 1e-6);
        system.derivatives(0, moved, rates);
        return (above - rates[of]) / (2e-6 * y[by]);
    }
}
