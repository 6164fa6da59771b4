package org.mimcanvas.translator.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.file.MimFile;
import org.mimcanvas.translator.CompiledDiagram;

/** Glyphs joined at random, mostly against every rule, still give a diagram that can be saved and translated. */
class ArbitraryMapsTest {
    private static final List<String> TYPES = List.of(
            "SimplePhysicalEntity",
            "SimplePhysicalEntity",
            "SimplePhysicalEntity",
            "EntityFeature",
            "Modifier",
            "ConceptualEntity",
            "SourceSink",
            "RestrictedCopy");
    private static final List<String> HEADS = List.copyOf(new TreeSet<>(Glyphs.GPML_HEADS.keySet()));

    @Test
    void anyMapOpensWithoutErrors() {
        int meaningful = 0;
        for (int seed = 0; seed < 200; seed++) {
            Diagram diagram = map(new Random(seed)).diagram();
            assertThat(Cases.parse(MimFile.write(diagram))).isEqualTo(diagram);
            assertThat(CompiledDiagram.of(diagram.withInterpretation(Interpretation.EXPLICIT))
                            .list(Progress.NONE))
                    .isNotNull();
            meaningful += diagram.reactions().size() + diagram.contingencies().size();
        }
        assertThat(meaningful).isGreaterThan(300);
    }

    private static Glyphs map(Random random) {
        Glyphs map = new Glyphs();
        List<String> ends = new ArrayList<>(List.of("g"));
        for (int i = 0; i < 6; i++) {
            String id = "ABC".charAt(random.nextInt(3)) + "#" + i;
            map.box(
                    id,
                    pick(random, TYPES),
                    random.nextInt(500),
                    random.nextInt(500),
                    random.nextInt(5) == 0 ? "g" : "");
            ends.add(id);
        }
        map.complex("g");
        for (int i = 0; i < 14; i++) {
            String head = random.nextInt(4) == 0 ? "NonCovalentReversibleBinding" : pick(random, HEADS);
            String tail = pick(random, List.of("Line", "Line", "Line", "Line", head, "BranchingLeft"));
            String first = tail.equals("BranchingLeft") ? "on" + random.nextInt(i + 1) : pick(random, ends);
            map.line(
                    "line" + i,
                    first + " " + tail,
                    pick(random, ends) + " " + head,
                    "on" + i + "@" + random.nextDouble(),
                    pick(random, List.of("dot", "dot", "trans")) + i + "@" + random.nextDouble());
            ends.add(pick(random, List.of("on", "dot")) + i);
        }
        return map;
    }

    private static String pick(Random random, List<String> options) {
        return options.get(random.nextInt(options.size()));
    }
}
