package org.mimcanvas.translator.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.translator.CompiledDiagram;

class PublishedImportsTest {
    @Test
    void eachOpensAndTranslatesExplicitly() throws IOException {
        for (String name : SharedMaps.names()) {
            MapImport.Imported imported = SharedMaps.read(name);
            assertThat(imported.problems()).as(name).noneMatch(Problem::isError);
            assertThat(CompiledDiagram.of(imported.diagram().withInterpretation(Interpretation.EXPLICIT))
                            .list(Progress.NONE))
                    .isNotNull();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ca_cam_binding, ca_cam_binding",
        "camk, camk",
        "camk_phosphorylation, camk_phosphorylation",
        "example, example",
        "chk2-8-6-2010, chk2-8-6-2010",
        "p53_mdm2_mdmx_pass_0, p53_mdm2_mdmx"
    })
    void bothFormatsOfAMapSayTheSame(String mimml, String gpml) {
        assertThat(meaning("mimml/" + mimml + ".mimml"))
                .containsExactlyInAnyOrderElementsOf(meaning("gpml/" + gpml + ".gpml"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mimml/chk2-8-6-2010.mimml", "mimml/p53_mdm2_mdmx_pass_0.mimml"})
    void everyLineOfTheLargeMapsHasAnEffect(String name) {
        Diagram diagram = SharedMaps.read(name).diagram();
        assertThat(diagram.all(InertLine.class)).isEmpty();
        assertThat(diagram.settings().interpretation()).isEqualTo(Interpretation.COMBINATORIAL);
    }

    /** Two labels really differ between the files: P:T383 and P:T383/7, and the commas of "DNA Damage". */
    private static List<String> meaning(String name) {
        Diagram diagram = SharedMaps.read(name).diagram();
        return diagram.all(Line.class).stream()
                .map(line -> Names.of(diagram, line.id()) + inherited(diagram, line.branch()))
                .map(text -> text.replaceAll("/7|[,:]", ""))
                .toList();
    }

    private static List<String> inherited(Diagram diagram, @Nullable Branch branch) {
        return branch == null
                ? List.of()
                : branch.inherits().stream()
                        .map(id -> Names.of(diagram, id))
                        .sorted()
                        .toList();
    }
}
