package org.mimcanvas.translator.term;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.consistency.Consistency;
import org.mimcanvas.model.calculus.text.Notation;
import org.mimcanvas.model.calculus.text.Style;
import org.mimcanvas.model.calculus.text.TermParser;
import org.mimcanvas.model.calculus.text.TermPrinter;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.Situation;
import org.mimcanvas.model.network.State;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.CompiledModel;
import org.mimcanvas.translator.TermSteps;
import org.mimcanvas.translator.formats.Sources;

class PublishedModelTermsTest {
    private static final Path MODELS = Path.of("../../shared/models");

    @ParameterizedTest
    @ValueSource(strings = {"An_2009", "Barua_2009", "Pekalski_2013", "toy-jim", "test_synthesis_complex"})
    void hasAStronglyConsistentTermWithTheNetworksSteps(String name) {
        assumeTrue(Files.exists(MODELS), "The published models are in ../shared, which is absent.");
        CompiledDiagram model = (CompiledDiagram)
                CompiledModel.of(Sources.read(MODELS.resolve(name + ".bngl")).source());
        Term read = TermParser.parse(TermPrinter.print(model.term(Progress.NONE), Style.COMPACT, Notation.ASCII));
        assertThat(Consistency.syntactic(read, Progress.NONE).strong().holds()).isTrue();
        Network network = model.network(Progress.NONE);
        State state = State.of(network.initialAmounts().amounts().keySet().stream()
                .collect(Collectors.toMap(species -> species, species -> 2L)));
        Random random = new Random(1);
        for (int step = 0; step < 20; step++) {
            TermSteps.assertSameAt(network, model.list(Progress.NONE).wholeTerm(Progress.NONE), state);
            List<NetworkReaction> allowed = new Situation(network, state).allowed();
            state = state.after(allowed.get(random.nextInt(allowed.size())));
        }
    }
}
