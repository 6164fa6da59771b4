package org.mimcanvas.translator.analysis.stepping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.calculus.reduction.Derivation;
import org.mimcanvas.model.calculus.reduction.ReductionRule;

class SteppedRunTest {
    private final SteppedRun e2f1 = Runs.of(Cases.diagram("paper-e2f1"));

    @Test
    void takesTheStepsOfThePapersCaseStudy() {
        assertThat(Runs.equations(e2f1)).hasSize(1);
        Runs.fire(e2f1, "a", "aE2", "transcribe");
        assertThat(e2f1.outlook().amounts())
                .containsEntry("mRNA", 1.0)
                .containsEntry("E2F1", 1.0)
                .containsEntry("aE2", 1.0);
        assertThat(e2f1.derivations())
                .singleElement()
                .extracting(Derivation::rules)
                .isEqualTo(List.of(ReductionRule.PRODUCTION, ReductionRule.PARALLEL));
    }

    @Test
    void everyPositionOfALongTraceHasTheStateThatItHad() {
        List<String> states = new ArrayList<>(List.of(e2f1.state().toString()));
        for (int i = 0; i < 600; i++) {
            e2f1.takeRandom(false);
            states.add(e2f1.state().toString());
        }
        for (int position : new int[] {600, 0, 255, 256, 257, 512, 511, 1}) {
            e2f1.moveTo(position);
            assertThat(e2f1.state()).hasToString(states.get(position));
        }
    }

    @Test
    void aBranchLeavesTheEarlierTraceWholeAndCanBeUndone() {
        Trace first = Runs.fire(e2f1, "a", "aE2", "transcribe").trace();
        e2f1.moveTo(1);
        Runs.fire(e2f1, "aE2");
        assertThat(e2f1.trace()).as("the trace's own step is no branch").isSameAs(first);

        e2f1.moveTo(1);
        Runs.fire(e2f1, "b");
        assertThat(e2f1.trace().size()).isEqualTo(2);
        assertThat(first.step(1).line()).isEqualTo("aE2");
        e2f1.switchBranch();
        assertThat(e2f1.trace()).isSameAs(first);
        assertThat(e2f1.position()).isEqualTo(1);
    }

    @Test
    void aStepThatIsNoLongerEnabledIsIgnored() {
        Step binding = e2f1.enabled().get(0).step();
        IntStream.range(0, 3).forEach(unused -> e2f1.take(binding, false));
        assertThat(e2f1.position()).isEqualTo(2);
    }

    @Test
    void timedStepsFollowThePropensities() {
        SteppedRun run = Runs.wander(Runs.of(Cases.parse("""
                {'species': [{'id': 'G', 'amount': 2}, {'id': 'A', 'amount': 0}, {'id': 'B', 'amount': 0}, {'id': 'C', 'amount': 0}],
                 'reactions': [{'id': 'a', 'kind': 'production', 'from': 'G', 'products': ['A'], 'rate': 9},
                               {'id': 'b', 'kind': 'production', 'from': 'G', 'products': ['B']},
                               {'id': 'c', 'kind': 'production', 'from': 'G', 'products': ['C'], 'rate': 0}]}""")), 4000, true);
        assertThat(run.outlook().amounts().get("A")).isCloseTo(3600, within(80.0));
        assertThat(run.outlook().amounts()).containsEntry("C", 0.0);
        assertThat(run.trace().time(4000)).isCloseTo(4000 / 20.0, within(13.0));
    }

    @Test
    void aTargetThatIsCleavedByItsOwnKindDoesNotCountTheOtherCleavers() {
        SteppedRun run = Runs.of(Cases.parse("""
                {'interpretation': 'combinatorial', 'species': [{'id': 'A', 'amount': 5}],
                 'reactions': [{'id': 'pA', 'kind': 'modification', 'modifier': 'P', 'to': 'A', 'amount': 3},
                               {'id': 'off', 'kind': 'cleavage', 'from': 'A', 'to': 'pA'}]}"""));
        assertThat(run.enabled())
                .filteredOn(choice -> "off".equals(choice.line()))
                .extracting(Choice::propensity)
                .containsExactlyInAnyOrder(5.0 * 3, 3.0 * 2);
    }

    @Test
    void aTermsStepsHaveEveryRateOne() {
        SteppedRun run = Runs.ofTerm("let a = {->A {} + ->B {}}; 4*a.A | 3*B");
        assertThat(run.enabled()).extracting(Choice::propensity).containsExactlyInAnyOrder(6.0, 12.0);
    }

    @Test
    void aDeadStateHasNoRandomStep() {
        SteppedRun run = Runs.ofTerm("{-*> (0)}.A");
        assertThat(run.takeRandom(false)).isTrue();
        assertThat(run.takeRandom(false)).isFalse();
        assertThat(run.state().items()).isEmpty();
    }
}
