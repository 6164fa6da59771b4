package org.mimcanvas.app.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.file.EveryField;
import org.mimcanvas.model.file.MimFile;
import org.mimcanvas.model.file.TextFiles;
import org.mimcanvas.translator.formats.MapImport;

/** What PathVisio and the NCI's importer need of a file, as their sources have it. */
class OtherToolsTest {
    private static final Set<String> HEADS = Set.of(
            "Arrow",
            "TBar",
            "mim-binding",
            "mim-conversion",
            "mim-stimulation",
            "mim-necessary-stimulation",
            "mim-modification",
            "mim-catalysis",
            "mim-inhibition",
            "mim-cleavage",
            "mim-covalent-bond",
            "mim-branching-left",
            "mim-branching-right",
            "mim-transcription-translation",
            "mim-gap");

    private static List<String> values(String xml, String attribute) {
        return Pattern.compile(" " + attribute + "=\"([^\"]*)\"")
                .matcher(xml)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static Diagram cited() {
        return MimFile.read(TextFiles.readBytes(Path.of("../resources/cases/faults/cited.mim")), "cited.mim")
                .diagram();
    }

    @Test
    void gpmlUsesOnlyWhatPathVisioHasWithoutThePlugin() {
        String gpml = MapExports.gpml(EveryField.diagram()).text()
                + MapExports.gpml(Cases.diagram("every-symbol")).text();
        assertThat(values(gpml, "ArrowHead")).isNotEmpty().isSubsetOf(HEADS);
        assertThat(values(gpml, "ShapeType"))
                .contains("mim-degradation")
                .isSubsetOf("None", "Rectangle", "RoundedRectangle", "Oval", "mim-degradation");
        assertThat(values(gpml, "Shape")).isSubsetOf("None", "Circle");
        assertThat(values(gpml, "Style")).isSubsetOf("Complex", "Group");
    }

    @Test
    void databasesHaveTheNamesThatPathVisioResolves() {
        assertThat(MapExports.gpml(cited()).text())
                .contains("Database=\"UniProtKB\" ID=\"P04637\"", "Database=\"ChEBI\" ID=\"CHEBI:15422\"");
    }

    @Test
    void inMimmlAnEntityCitesNoPublication() {
        String mimml = MapExports.mimml(cited()).text();
        String publication = Pattern.compile("<PublicationXRef visId=\"(\\w+)\"")
                .matcher(mimml)
                .results()
                .map(match -> ">" + match.group(1) + "<")
                .findFirst()
                .orElseThrow();
        assertThat(mimml).containsOnlyOnce("<PublicationXRef").contains("PubMed:10436023");
        assertThat(mimml.substring(0, mimml.indexOf("<InteractionGlyph"))).doesNotContain(publication);
    }

    /** The host runs level. The expected corners are those that PathVisio gives. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"Straight | 150,70", "Segmented | 150,70", "Elbow | 80,70 80,120 150,120"})
    void anElbowMeetsItsHostAsInPathVisio(String host, String corners) {
        String file = """
                <Pathway xmlns="http://pathvisio.org/GPML/2013a" Name="t">
                <DataNode GraphId="e" TextLabel="E"><Graphics CenterX="30" CenterY="70" Width="60" Height="20"/></DataNode>
                <Interaction GraphId="r"><Graphics ConnectorType="%s"><Point X="0" Y="100"/><Point X="300" Y="100"/><Anchor GraphId="a" Position="0.5"/></Graphics></Interaction>
                <Interaction GraphId="c"><Graphics ConnectorType="Elbow"><Point X="60" Y="70" GraphRef="e" RelX="1" RelY="0"/><Point X="150" Y="100" GraphRef="a" RelX="0" RelY="0"/></Graphics></Interaction>
                </Pathway>""".formatted(host);
        Line line = (Line) MapImport.read(file.getBytes(StandardCharsets.UTF_8), "t")
                .diagram()
                .get("c");
        assertThat(line.route().bends().stream()
                        .map(bend -> Math.round(bend.x()) + "," + Math.round(bend.y()))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(corners);
    }
}
