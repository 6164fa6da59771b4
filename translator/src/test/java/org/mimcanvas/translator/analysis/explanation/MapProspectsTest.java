package org.mimcanvas.translator.analysis.explanation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.simulation.states.Query;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.formats.Sources;
import org.mimcanvas.translator.interpretation.Core;

class MapProspectsTest {
    private static final Path MODELS = Path.of("../../shared/models");

    /** What the lines rule out is the answer for a map that cannot be listed, so it must be certain. */
    @ParameterizedTest
    @ValueSource(strings = {"An_2009", "Pekalski_2013", "toy-jim", "test_synthesis_complex"})
    void ruleOutNothingThatTheNetworkMakes(String name) {
        assumeTrue(Files.exists(MODELS), "The published models are in ../shared, which is absent.");
        Diagram map =
                ((Source.OfDiagram) Sources.read(MODELS.resolve(name + ".bngl")).source()).diagram();
        List<List<Change>> changes = new ArrayList<>(List.of(List.of()));
        map.species().stream().limit(4).forEach(box -> changes.add(List.of(Change.knockOut(box.id()))));
        for (List<Change> each : changes) {
            CompiledDiagram model = CompiledDiagram.of(map.withChanges(each));
            Network network = model.network(Progress.NONE);
            Prospects listed = new Prospects(network, List.of(), Progress.NONE);
            MapProspects drawn = new MapProspects(Core.of(model.diagram()));
            assertThat(network.nodes()).as("%s", each).allMatch(node -> {
                Query some = new Query.AtLeast(List.of(node), List.of(), 1);
                return !drawn.rulesOut(some) || listed.rulesOut(some);
            });
        }
    }
}
