package org.mimcanvas.translator.analysis.stepping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.reduction.Derivation;
import org.mimcanvas.model.calculus.reduction.OfferObstacles;
import org.mimcanvas.model.calculus.reduction.Reduction;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.network.Situation;
import org.mimcanvas.model.network.State;
import org.mimcanvas.translator.RandomDiagrams;

class StepperTest {
    @Property(tries = 120, seed = "7")
    void theReducerTakesExactlyTheStepsOfTheNetwork(
            @ForAll @LongRange(max = 1_000_000) long seed, @ForAll Interpretation interpretation) {
        walkBesideNetwork(Runs.stepper(RandomDiagrams.extended(seed).withInterpretation(interpretation)), seed);
    }

    @Property(tries = 80, seed = "8")
    void soDoStepsThatAreWorkedOutOnDemand(@ForAll @LongRange(max = 1_000_000) long seed) {
        walkBesideNetwork(Runs.onDemand(RandomDiagrams.extended(seed)), seed);
    }

    private static void walkBesideNetwork(Stepper stepper, long seed) {
        DiagramStepper drawn = (DiagramStepper) stepper;
        SteppedRun run = new SteppedRun(stepper, seed);
        for (int i = 0; i < 12; i++) {
            State state = drawn.stateOf(run.state());
            Situation situation = new Situation(drawn.catalogue.system(), state);
            assertThat(run.enabled().stream()
                            .map(Choice::step)
                            .map(step -> step.line() + drawn.stateOf(stepper.after(run.state(), step)))
                            .collect(Collectors.toSet()))
                    .isEqualTo(situation.allowed().stream()
                            .map(each -> each.line() + state.after(each))
                            .collect(Collectors.toSet()));
            assertThat(run.enabled().stream().mapToDouble(Choice::propensity).sum())
                    .isCloseTo(
                            situation.allowed().stream()
                                    .mapToDouble(situation::propensity)
                                    .sum(),
                            within(1e-6));
            assertThat(run.outlook().blocked())
                    .allSatisfy(line -> assertThat(line.reason()).isNotEmpty());
            run.takeRandom(false);
            assertThat(run.derivations()).allSatisfy(StepperTest::premisesHold);
            if (stepper instanceof ListedStepper && run.position() > 0) {
                assertThat(run.trace().step(run.position() - 1).reductions()).allMatch(StepperTest::isOfTheTerm);
            }
        }
    }

    /** Several lines may share an encounter, whose offer then has the first one's id. */
    private static boolean isOfTheTerm(Reduction reduction) {
        return reduction.offer() == null
                || reduction.reactants().get(0).capability().offers().stream()
                        .anyMatch(offer -> offer.equals(reduction.offer())
                                || (offer instanceof Offer.Building own
                                        && reduction.offer() instanceof Offer.Building used
                                        && own.guard().isEmpty()
                                        && own.result() == used.result()));
    }

    private static void premisesHold(Derivation derivation) {
        Offer offer = derivation.axiom().offer();
        assertThat(offer == null
                        || OfferObstacles.of(
                                        derivation.before(),
                                        derivation.axiom().reactants().get(0),
                                        offer)
                                .isEmpty())
                .isTrue();
    }

    @Test
    void aBindingThroughAnEncounterIsOneStepOfTwoReductions() {
        SteppedRun run =
                Runs.of(Cases.diagram("paper-interpretations").withInterpretation(Interpretation.COMBINATORIAL));
        List<Integer> reductions = new ArrayList<>();
        for (String[] order : new String[][] {{"pB", "BC", "AB"}, {"pB", "AB", "BC"}}) {
            run.reset();
            Runs.fire(run, order);
            assertThat(run.position()).isEqualTo(3);
            assertThat(run.state().items()).hasSize(1);
            reductions.add(run.derivations().size());
        }
        assertThat(reductions).containsExactlyInAnyOrder(1, 2);
    }

    @Test
    void theHeuristicReadingListsPossibleStepsAndTakesNone() {
        SteppedRun run = Runs.fire(
                Runs.of(Cases.diagram("paper-interpretations").withInterpretation(Interpretation.HEURISTIC)), "pB");
        assertThat(run.enabled()).isEmpty();
        assertThat(run.outlook().possible()).extracting(NamedStep::line).containsExactlyInAnyOrder("AB", "BC");
        assertThat(run.stepper().remarks()).containsExactly(Remark.POSSIBLE_LEFT_OUT);
    }

    @Test
    void aMapTooLargeToListRunsOnDemand() {
        SteppedRun run = Runs.of(Cases.diagram("scaffold-40"));
        assertThat(run.enabled()).hasSize(40);
        Map<String, Double> amounts = Runs.wander(run, 100, false).outlook().amounts();
        assertThat(run.position()).isEqualTo(100);
        assertThat(amounts).containsEntry("S", 1000.0);
        assertThat(run.stepper().remarks()).containsExactly(Remark.ON_DEMAND);
    }

    @Test
    void aLongRunOnDemandForgetsTheProductsOfStepsNotTakenAndKeepsItsNames() {
        SteppedRun run = Runs.wander(Runs.of(Cases.diagram("scaffold-40")), 50, false);
        String early = run.state().toString();
        Runs.wander(run, 950, false);
        assertThat(((DiagramStepper) run.stepper()).catalogue.system().speciesCount())
                .isLessThan(40_000);
        run.moveTo(50);
        assertThat(run.state()).hasToString(early);
        walkBesideNetwork(run.stepper(), 1);
    }

    @Test
    void aRunOnDemandSaysWhenItMeetsTheSizeLimit() {
        Diagram scaffold = Cases.diagram("scaffold-40");
        SteppedRun run = new SteppedRun(
                Runs.onDemand(scaffold.withSettings(scaffold.settings().withMaxComplexSize(2))), 1);
        assertThat(run.enabled()).hasSize(40);
        assertThat(run.stepper().remarks()).doesNotContain(Remark.SIZE_LIMIT);
        assertThat(Runs.wander(run, 1, false).enabled()).hasSize(41);
        assertThat(run.stepper().remarks()).contains(Remark.SIZE_LIMIT);
    }
}
