package org.mimcanvas.translator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.Situation;
import org.mimcanvas.model.network.State;
import org.mimcanvas.model.rules.StepKind;

class OnDemandTest {
    @Property(tries = 300, seed = "6")
    void takesTheStepsOfTheListedNetwork(@ForAll long seed, @ForAll boolean extended) {
        Diagram diagram = TermPropertiesTest.diagram(seed, extended).withInterpretation(Interpretation.COMBINATORIAL);
        Catalogue listed = TermPropertiesTest.translate(diagram, Interpretation.COMBINATORIAL);
        Assume.that(listed != null);
        Catalogue lazy =
                CompiledDiagram.of(RandomDiagrams.shuffled(diagram, seed)).onDemand();
        Random random = new Random(seed);
        State state = listed.system().initial();
        State lazyState = lazy.system().initial();
        for (int i = 0; i < 25; i++) {
            Map<String, NetworkReaction> expected = steps(listed, state);
            Map<String, NetworkReaction> found = steps(lazy, lazyState);
            assertThat(found.keySet()).isEqualTo(expected.keySet());
            if (expected.isEmpty()) {
                break;
            }
            String step = List.copyOf(expected.keySet()).get(random.nextInt(expected.size()));
            assertOffered(lazy, found.get(step), lazyState);
            state = state.after(expected.get(step));
            lazyState = lazyState.after(found.get(step));
        }
        assertThat(listed.system().truncated() || !lazy.system().truncated()).isTrue();
    }

    @Test
    void runsAScaffoldThatCannotBeListed() {
        Catalogue lazy = CompiledDiagram.of(Cases.diagram("scaffold-40")).onDemand();
        State state = lazy.system().initial();
        int scaffold = lazy.speciesOfNode("S");
        for (int bound = 0; bound < 40; bound++) {
            int complex = scaffold;
            List<NetworkReaction> bindings = lazy.system().reactionsAmong(state).stream()
                    .filter(each -> each.kind() == StepKind.BINDING && each.reactant(0) == complex)
                    .toList();
            assertThat(bindings).hasSize(40 - bound);
            assertOffered(lazy, bindings.get(0), state);
            state = state.after(bindings.get(0));
            scaffold = bindings.get(0).product(0);
        }
        assertThat(lazy.name(scaffold).size()).isEqualTo(41);
        assertThat(lazy.system().truncated()).isFalse();
    }

    @Test
    void isTruncatedOnlyOnceItMeetsABondThatIsTooLarge() {
        Catalogue lazy = CompiledDiagram.of(Cases.diagram("triangle")).onDemand();
        lazy.system().reactionsAmong(lazy.system().initial());
        assertThat(lazy.system().truncated()).isFalse();
        assertThat(Reachable.of(lazy.system(), 100)).hasSize(15);
        assertThat(lazy.system().truncated()).isTrue();
        assertThat(lazy.truncation().get(0).ids()).containsExactly("AB", "BC", "CA");
    }

    /** The step's offer has its promoters there and its inhibitors absent. */
    private static void assertOffered(Catalogue reading, NetworkReaction step, State state) {
        Offer offer =
                reading.embedding(Progress.NONE).realise(step, state).last().offer();
        Set<Name> present =
                reading.embedding(Progress.NONE).term(state).counts().keySet();
        assertThat(offer == null || offer.guard().isMet(present, present)).isTrue();
    }

    private static Map<String, NetworkReaction> steps(Catalogue reading, State state) {
        Situation situation = new Situation(reading.system(), state);
        Map<String, NetworkReaction> steps = new TreeMap<>();
        for (NetworkReaction step : situation.allowed()) {
            String key = String.format(
                    Locale.ROOT,
                    "%s %s %s %s %.6f %.6f",
                    step.line(),
                    step.kind(),
                    keys(reading, step.reactants()),
                    keys(reading, step.products()),
                    step.ways(),
                    situation.propensity(step));
            assertThat(steps.put(key, step)).isNull();
        }
        return steps;
    }

    private static List<String> keys(Catalogue reading, List<Integer> species) {
        return species.stream().map(reading::key).sorted().toList();
    }
}
