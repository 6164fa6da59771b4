package org.mimcanvas.translator.formats.bngl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.formats.Sources;

/** Other people's models, with BioNetGen's results. They lie beside the project, and are skipped where they do not. */
class PublishedModelsTest {
    private static final Path ROOT = Path.of("../../shared/models");
    private static final Pattern MODEL = Pattern.compile(
            "\"([\\w-]+)\":\\s*\\{[^{}]*\"species\":\\s*(\\d+),\\s*\"until\":\\s*([\\d.e+]+),\\s*\"observables\":\\s*\\{([^}]*)}");
    private static final Pattern CURVE = Pattern.compile("\"(\\w+)\":\\s*\\[([^]]*)]");

    private record Reference(String name, int species, double until, Map<String, double[]> curves) {}

    private static Diagram open(Path file) {
        assumeTrue(Files.isDirectory(ROOT), "the published models are not at " + ROOT);
        return ((Source.OfDiagram) Sources.read(file).whole()).diagram();
    }

    private static Diagram open(String name) {
        return open(ROOT.resolve(name + ".bngl"));
    }

    private static List<Reference> references() throws IOException {
        assumeTrue(Files.isDirectory(ROOT), "the published models are not at " + ROOT);
        List<Reference> references = new ArrayList<>();
        for (Matcher model = MODEL.matcher(Files.readString(ROOT.resolve("ode.json"))); model.find(); ) {
            Map<String, double[]> curves = new LinkedHashMap<>();
            CURVE.matcher(model.group(4))
                    .results()
                    .forEach(curve -> curves.put(
                            curve.group(1),
                            Stream.of(curve.group(2).split(","))
                                    .mapToDouble(Double::parseDouble)
                                    .toArray()));
            references.add(new Reference(
                    model.group(1), Integer.parseInt(model.group(2)), Double.parseDouble(model.group(3)), curves));
        }
        assertThat(references).isNotEmpty();
        return references;
    }

    /** {@code -Dmodels.species=2000} takes in the large ones too. */
    @Test
    void aModelHasBioNetGensSpeciesAndCurves() throws IOException {
        for (Reference reference : references()) {
            Diagram diagram = open(reference.name());
            assertThat(OdeResults.saved(diagram)).as(reference.name()).isEqualTo(diagram);
            if (reference.species() <= Integer.getInteger("models.species", 100)) {
                assertThat(OdeResults.species(diagram)).as(reference.name()).isEqualTo(reference.species());
                OdeResults.assertAgree(
                        OdeResults.observables(diagram, reference.until(), 20),
                        reference.curves(),
                        1e-3,
                        reference.name());
            }
        }
    }

    @Test
    void blinovsModelIsFiveBoxesAndTwelveLines() {
        Diagram diagram = open("Blinov_2006");
        assertThat(diagram.species()).hasSize(5);
        assertThat(diagram.reactions()).hasSize(12);
    }

    @Test
    void ourEgfrExampleGivesThePublishedModelsCurves() throws IOException {
        Reference blinov = references().stream()
                .filter(each -> each.name().equals("Blinov_2006"))
                .findAny()
                .orElseThrow();
        Map<String, double[]> expected = new HashMap<>();
        Map.of("pEGFR", "RP", "pShc", "ShcP", "Sos_at_receptor", "Sos_act")
                .forEach((ours, theirs) -> expected.put(ours, blinov.curves().get(theirs)));
        Diagram example = open(Path.of("../resources/examples/egfr.mim"));
        OdeResults.assertAgree(OdeResults.observables(example, blinov.until(), 20), expected, 1e-3, "egfr.mim");
    }

    @ParameterizedTest
    @CsvSource({"LRR_comp, compartments", "energy_example1, energy patterns", "localfunc, local functions"})
    void whatIsNotSupportedIsRefusedByName(String name, String what) {
        assumeTrue(Files.isDirectory(ROOT), "the published models are not at " + ROOT);
        assertThatThrownBy(() -> open(name)).hasMessageContaining("does not support " + what);
    }
}
