package org.mimcanvas.translator.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mimcanvas.translator.formats.Glyphs.lines;
import static org.mimcanvas.translator.formats.Glyphs.pathway;
import static org.mimcanvas.translator.formats.Glyphs.read;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Pin;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Species;

class FileTrapsTest {
    private static final String BOXES = """
            <DataNode GraphId="a" TextLabel="Café" Type="%1$s"><Graphics CenterX="100" CenterY="100" Width="60" Height="20"/></DataNode>
            <DataNode GraphId="b" TextLabel="B" Type="%1$s"><Graphics CenterX="300" CenterY="200" Width="60" Height="20"/></DataNode>
            """;

    private static String twoBoxes(String type, String head, String more) {
        return pathway("2013a", BOXES.formatted(type) + more + """
                <Interaction GraphId="x"><Graphics ConnectorType="Elbow" Color="Red">
                <Point X="130" Y="100" GraphRef="a" RelX="1" RelY="0"/>
                <Point X="270" Y="200" GraphRef="b" RelX="-1" RelY="0" ArrowHead="%s"/>
                <Anchor GraphId="on" Position="0.5"/></Graphics></Interaction>""".formatted(head));
    }

    @Test
    void theReportListsLinesThatReadTheSameOnce() {
        String loose = """
                <Interaction><Graphics><Point X="0" Y="%1$d"/><Point X="90" Y="%1$d" ArrowHead="mim-conversion"/></Graphics></Interaction>
                """;
        assertThat(read(pathway("2013a", loose.formatted(10) + loose.formatted(50)))
                        .report()
                        .text())
                .containsOnlyOnce("The line from")
                .contains("and 1 more like it");
    }

    @Test
    void anEarlyMimmlDraft() {
        Diagram diagram = read("""
                <v:Diagram v:width="9" xmlns:v="http://lmp.nci.nih.gov/mim/mimVisLevel1">
                <v:SimplePhysicalEntityGlyph v:visId="a" v:displayName="A" centerX="0" centerY="0" v:groupRef=""/>
                <v:EntityGlyph v:visId="b" v:displayName="B" entityType="SimplePhysicalEntity" centerX="90" centerY="0"/>
                <v:InteractionGlyph v:visId="x" v:color="#0000CC"><v:Comment>Weak</v:Comment>
                <v:Point x="30" y="0" v:visRef="a" arrowHead="ReversibleNonCovalentBindingArrow"/>
                <v:Point x="60" y="0" v:visRef="b" arrowHead="ReversibleNonCovalentBindingArrow"/>
                <v:Anchor v:visId="d" v:position="0.25" anchorType="OutcomeAnchor"/>
                <v:mimBioRef>r</v:mimBioRef><v:mimBioRef>s</v:mimBioRef></v:InteractionGlyph>
                <v:MimBio><v:title>Draft</v:title>
                <v:PublicationXRef visId="r"><v:db>PubMed</v:db><v:id>1</v:id><v:title>On maps.</v:title>
                <v:author>Kohn KW</v:author><v:year>1999</v:year></v:PublicationXRef>
                <v:RelationshipXRef visId="s"><v:db>Entrez Gene</v:db><v:id>7</v:id></v:RelationshipXRef></v:MimBio>
                </v:Diagram>""").diagram();
        Reaction line = (Reaction) diagram.get("x");
        assertThat(lines(diagram)).containsExactly("binding of A and B");
        assertThat(diagram.settings().title()).isEqualTo("Draft");
        assertThat(line.route().bullet()).isEqualTo(0.25);
        assertThat(line.annotation())
                .isEqualTo(new Annotation(
                        "#0000cc",
                        "Weak",
                        List.of("PubMed:1 Kohn KW (1999) On maps."),
                        List.of("Entrez Gene:7"),
                        Map.of()));
    }

    @Test
    void oldGpmlCountsInFifteenthsOfAPixel() {
        Species box = (Species)
                read(pathway("2008a", BOXES.formatted("Protein"))).diagram().get("b");
        assertThat(box.position().x()).isEqualTo(20);
        assertThat(box.size().width()).isEqualTo(4);
    }

    @Test
    void gpml2021HasItsOwnSpelling() {
        Diagram diagram = read(pathway("2021", """
                <DataNodes><DataNode elementId="a" textLabel="ERK"><Graphics centerX="0" centerY="0" width="60" height="20"/></DataNode>
                <DataNode elementId="b" textLabel="ERK"><Graphics centerX="200" centerY="0" width="60" height="20"/>
                <States><State elementId="s" textLabel="P"><Graphics relX="1" relY="1"/></State></States></DataNode></DataNodes>
                <Interactions><Interaction><Waypoints><Point x="30" y="0" elementRef="a" arrowHead="Undirected"/>
                <Point x="170" y="0" elementRef="s" arrowHead="Directed"/></Waypoints></Interaction></Interactions>""")).diagram();
        assertThat(lines(diagram)).containsExactly("conversion of ERK into ERK (P)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Metabolite  | Arrow                  | conversion of Café into B
            GeneProduct | Arrow                  | inert: a plain arrow
            Pathway     | TBar                   | inhibition by Café of B
            GeneProduct | mim-reversable-binding | binding of Café and B
            GeneProduct | mim-modification       | catalysis by Café of modification of B by mod
            GeneProduct | Receptor               | inert: its head is not one of Kohn's
            """)
    void anOrdinaryPathwayOpensWithTheReactionsThatItStates(String type, String head, String meaning) {
        MapImport.Imported imported = read(twoBoxes(type, head, ""));
        assertThat(lines(imported.diagram()).get(0)).startsWith(meaning);
        assertThat(imported.diagram().settings().interpretation()).isEqualTo(Interpretation.EXPLICIT);
        assertThat(imported.problems()).isEmpty();
    }

    @Test
    void anElbowIsRebuiltFromTheMiddlesOfItsSegments() {
        String file = twoBoxes("Metabolite", "Arrow", "");
        Line line = (Line) read(file).diagram().get("x");
        assertThat(line.route().bends()).containsExactly(new Point(150, 100), new Point(150, 200));
        assertThat(line.route().start()).isEqualTo(new Pin.OnBox(1, 0));
        assertThat(line.annotation().color()).isEqualTo("#ff0000");
        Line moved = (Line) read(file.replace("<Point X=\"270\"", "<Point X=\"222\" Y=\"150\"/><Point X=\"270\""))
                .diagram()
                .get("x");
        assertThat(moved.route().bends()).containsExactly(new Point(222, 100), new Point(222, 200));
    }

    @ParameterizedTest
    @CsvSource({"270, conversion of", "250, inert: an end is attached to nothing"})
    void aLooseEndCountsOnlyIfItTouchesABox(String x, String meaning) {
        String file = twoBoxes("Metabolite", "Arrow", "")
                .replace("GraphRef=\"b\"", "")
                .replace("\"270\"", "\"" + x + "\"");
        assertThat(lines(read(file).diagram())).singleElement().asString().startsWith(meaning);
    }

    @Test
    void aFileAsPeopleSaveItMeansTheSame() {
        String clean = twoBoxes("Metabolite", "mim-conversion", "");
        String declared = "<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?>\n" + clean;
        List<byte[]> variants = List.of(
                declared.getBytes(StandardCharsets.ISO_8859_1),
                declared.getBytes(UTF_8),
                declared.getBytes(StandardCharsets.UTF_16),
                ("\uFEFF\r\n" + declared.replace("\n", "\r\n")).getBytes(UTF_8),
                clean.replace("é", "e\u0301")
                        .replace("0.5", "0,5")
                        .replace("mim-conversion", "MIM-Conversion")
                        .getBytes(UTF_8));
        for (byte[] bytes : variants) {
            assertThat(MapImport.recognises(bytes)).isTrue();
            assertThat(MapImport.read(bytes, "t")).isEqualTo(read(clean));
        }
    }

    @Test
    void aBadNumberIsAnErrorWithItsLine() {
        assertThat(read(twoBoxes("Metabolite", "Arrow", "").replace("\"300\"", "\"1,300\""))
                        .problems())
                .singleElement()
                .matches(problem ->
                        problem.isError() && problem.message().startsWith("t.xml:2: CenterX=\"1,300\" could mean"));
    }

    @Test
    void noOtherFileIsEverRead(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "<!ENTITY name 'text'>");
        String body = pathway("2013a", "<Comment>&name;</Comment>");
        assertThatThrownBy(() -> read("<!DOCTYPE Pathway [<!ENTITY name SYSTEM '" + other.toUri() + "'>]>" + body))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Entities");
        assertThatThrownBy(() -> read("<!DOCTYPE Pathway SYSTEM '" + other.toUri() + "'>"
                        + pathway("2013a", "<Comment>&name;</Comment>")))
                .isInstanceOf(InputException.class);
    }

    @Test
    void whatIsNoMapIsRefused() {
        assertThatThrownBy(() -> read("<sbml/>"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("neither MIMML nor GPML");
        assertThatThrownBy(() -> read("<Diagram>\n<EntityGlyph")).hasMessageContainingAll("t.xml:2:", "ends too early");
        assertThatThrownBy(() -> read("<Diagram>" + "<a>".repeat(100_000))).isInstanceOf(LimitException.class);
    }
}
