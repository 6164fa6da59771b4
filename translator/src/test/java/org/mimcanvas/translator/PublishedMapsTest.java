package org.mimcanvas.translator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.consistency.Consistency;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.ReactionSystem;
import org.mimcanvas.model.network.Situation;
import org.mimcanvas.model.network.State;
import org.mimcanvas.model.rules.StepKind;
import org.mimcanvas.translator.formats.SharedMaps;

class PublishedMapsTest {
    private static Diagram read(String name, Interpretation interpretation) {
        return SharedMaps.read(name).diagram().withInterpretation(interpretation);
    }

    @Test
    void eachHasAStronglyConsistentExplicitTerm() throws IOException {
        for (String name : SharedMaps.names()) {
            Term term = CompiledDiagram.of(read(name, Interpretation.EXPLICIT)).term(Progress.NONE);
            assertThat(Consistency.syntactic(term, Progress.NONE).strong().holds())
                    .as(name)
                    .isTrue();
        }
    }

    @Test
    void chk2ReachesApoptosisOnDemand() {
        assertThat(speciesMet("mimml/chk2-8-6-2010.mimml")).contains("Apoptosis");
    }

    @Test
    void p53FormsComplexesThatAreNotDrawn() {
        String name = "mimml/p53_mdm2_mdmx_pass_0.mimml";
        Network drawn = CompiledDiagram.of(read(name, Interpretation.EXPLICIT)).network(Progress.NONE);
        assertThat(speciesMet(name)).anyMatch(species -> !Maps.species(drawn).contains(species));
    }

    /** In a seeded combinatorial run that degrades nothing, since the maps start with one molecule of each. */
    private static Set<String> speciesMet(String name) {
        ReactionSystem system = CompiledDiagram.of(read(name, Interpretation.COMBINATORIAL))
                .onDemand()
                .system();
        Random random = new Random(1);
        Set<String> met = new HashSet<>();
        State state = system.initial();
        for (int i = 0; i < 400; i++) {
            List<NetworkReaction> allowed = new Situation(system, state)
                    .allowed().stream()
                            .filter(step -> step.kind() != StepKind.DEGRADATION)
                            .toList();
            NetworkReaction step = allowed.get(random.nextInt(allowed.size()));
            step.products().forEach(species -> met.add(system.name(species)));
            state = state.after(step);
        }
        return met;
    }
}
