package org.mimcanvas.translator.formats.bngl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.consistency.Consistency;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Seed;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.simulation.ensemble.Curves;
import org.mimcanvas.model.simulation.ensemble.Plan;
import org.mimcanvas.model.simulation.ode.OdeSettings;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.experiment.RunRequest;
import org.mimcanvas.translator.formats.Sources;
import org.mimcanvas.translator.formats.bngl.exporting.BnglExport;

class BnglImportTest {
    /** Each model's header has what BioNetGen gave for it. */
    private static final Pattern EXPECTED = Pattern.compile("lists (\\d+) species, and gives at time 2: (.*)");

    private static final Path MODELS = Path.of("src/test/resources/bngl");

    static List<Path> models() throws IOException {
        try (Stream<Path> files = Files.list(MODELS)) {
            return files.sorted().toList();
        }
    }

    private static Diagram open(Path file) {
        return ((Source.OfDiagram) Sources.read(file).whole()).diagram();
    }

    @ParameterizedTest
    @MethodSource("models")
    void aConstructMeansWhatItDoesInBioNetGenAlsoOnceSavedOrExported(Path file) throws IOException {
        Matcher expected = EXPECTED.matcher(Files.readString(file));
        assertThat(expected.find()).isTrue();
        Diagram diagram = open(file);
        assertThat(OdeResults.saved(diagram)).isEqualTo(diagram);
        BnglExport export = OdeResults.export(diagram);
        assertThat(export.notes()).noneMatch(note -> note.contains("plain reactions"));
        for (Diagram each : List.of(diagram, OdeResults.read(export.text()))) {
            assertThat(OdeResults.species(each)).isEqualTo(Integer.parseInt(expected.group(1)));
            Map<String, double[]> results = OdeResults.observables(each, 2, 1);
            for (String result : expected.group(2).split(", ", -1)) {
                String[] parts = result.split(" = ", -1);
                assertThat(results.get(parts[0])[1]).as(parts[0]).isCloseTo(Double.parseDouble(parts[1]), within(1e-5));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void itsTermIsStronglyConsistent(Path file) {
        Term term = CompiledDiagram.of(open(file)).term(Progress.NONE);
        assertThat(Consistency.syntactic(term, Progress.NONE).strong().holds()).isTrue();
    }

    @Test
    void theReportGivesTheShareOfRulesThatAreWhollyDrawn() {
        assertThat(Sources.read(MODELS.resolve("enzymes.bngl")).report().summary())
                .contains("4 molecule types and 6 rules", "Wholly drawn: 4 of 6 (66 %)");
    }

    @Test
    void aChangeFindsItsSpeciesHoweverThatIsSpelled() {
        Diagram diagram = OdeResults.read("""
                begin seed species
                A(x,s~U) 1
                A(x!1,s~P).B(y!1) 2
                end seed species
                setConcentration("A(s~U,x)", 3)
                setConcentration("B(y!7).A(s~P,x!7)", 4)
                addConcentration("B(y)", 5)
                simulate_ode({t_end=>1})
                """);
        List<String> seeds = diagram.details().seeds().stream().map(Seed::id).toList();
        assertThat(seeds).hasSize(2);
        assertThat(diagram.settings().experiments().get(0).changes())
                .map(Change::target)
                .containsExactly("A", seeds.get(0), seeds.get(1));
    }

    /** BioNetGen gives this for the file's own actions, which first take the ligand away. */
    @Test
    void anExperimentGivesWhatTheFilesActionsDo() {
        Diagram diagram = open(Path.of("../resources/examples/receptor.bngl"));
        Curves curves = RunRequest.of(new Source.OfDiagram("receptor", diagram), Plan.of(120, 1, 1, 0))
                .withExperiment(diagram.settings().experiments().get(1))
                .withOde(OdeSettings.DEFAULT)
                .run(Progress.NONE)
                .curves();
        assertThat(curves.mean(1, curves.ids().indexOf("pKinase"))).isCloseTo(54.4894, within(1e-3));
    }

    @Test
    void aCaseIsEditedAsText() {
        Diagram diagram = open(MODELS.resolve("dimer.bngl"));
        CaseText text = new CaseText(diagram);
        for (Case each : diagram.details().cases()) {
            assertThat(text.print(text.parse(each, text.print(each)))).isEqualTo(text.print(each));
        }
        assertThatThrownBy(() -> text.parse(diagram.details().cases().get(0), "R(d,Z) -> R(d) 1"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("At character 5, R has no site Z.");
    }
}
