package org.mimcanvas.app.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.app.drawing.Layout;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Appearance;
import org.mimcanvas.model.diagram.ComplexLabels;
import org.mimcanvas.model.diagram.Copies;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Head;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.LineStyle;
import org.mimcanvas.model.diagram.Outline;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.check.Validation;
import org.mimcanvas.model.diagram.edit.Move;
import org.mimcanvas.model.diagram.edit.Paste;
import org.mimcanvas.model.file.MimFile;
import org.mimcanvas.model.file.TextFiles;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.Situation;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.formats.MapImport;
import org.mimcanvas.translator.formats.importing.ImportReport;

/** The small pathways of resources/cases/faults, and others of their kinds. */
class PathwayMeaningTest {
    private static final String METABOLITE = "Metabolite";

    private static Diagram fault(String name) {
        return open(TextFiles.readBytes(Path.of("../resources/cases/faults", name + ".gpml")));
    }

    /** On the way, the map is saved and exported, and has to come back as it was. */
    private static Diagram open(byte[] file) {
        MapImport.Imported imported = MapImport.read(file, "t.gpml");
        Diagram diagram = imported.diagram();
        assertThat(Validation.errors(diagram)).isEmpty();
        assertThat(MimFile.read(MimFile.write(diagram).getBytes(StandardCharsets.UTF_8), "t.mim")
                        .diagram())
                .isEqualTo(diagram);
        byte[] export = MapExports.gpml(diagram).text().getBytes(StandardCharsets.UTF_8);
        assertThat(DiagramFacts.differences(
                        DiagramFacts.meaning(diagram),
                        DiagramFacts.meaning(MapImport.read(export, "t.gpml").diagram())))
                .isEmpty();
        if (imported.report().summary().contains("2013a")
                && imported.report().about(ImportReport.Topic.NOT_KEPT).isEmpty()) {
            assertThat(DiagramFacts.differences(GpmlInventory.of(file), GpmlInventory.of(export)))
                    .noneMatch(change -> change.startsWith("-") && !change.startsWith("- look"));
        }
        return diagram;
    }

    private static Diagram pathway(String... parts) {
        return open(
                ("<Pathway xmlns='http://pathvisio.org/GPML/2013a' Name='t'>" + String.join("", parts) + "</Pathway>")
                        .getBytes(StandardCharsets.UTF_8));
    }

    /** The label is the id without its digits. */
    private static String node(String id, String type, int x, int y, String group) {
        return "<DataNode GraphId='%s' TextLabel='%s' Type='%s' GroupRef='%s'><Graphics CenterX='%d' CenterY='%d' Width='60' Height='20'/></DataNode>"
                .formatted(id, id.replaceAll("\\d", ""), type, group, x, y);
    }

    private static String node(String id, int x, int y) {
        return node(id, METABOLITE, x, y, "");
    }

    /** An end is an id and perhaps a head. The line has anchors "id-a" and "id-b". */
    private static String line(String id, String first, String last) {
        String points = Stream.of(first, last)
                .map(end -> (end + " Line").split(" ", -1))
                .map(end -> "<Point X='0' Y='0' GraphRef='%s' ArrowHead='%s' RelX='0' RelY='%d'/>"
                        .formatted(end[0], end[1], end[0].contains("-") ? 0 : 1))
                .collect(Collectors.joining());
        return "<Interaction GraphId='%1$s'><Graphics>%2$s<Anchor GraphId='%1$s-a' Position='0.3'/><Anchor GraphId='%1$s-b' Position='0.7'/></Graphics></Interaction>"
                .formatted(id, points);
    }

    private static String withAB(String tail) {
        return node("A", 0, 100) + node("B", 400, 100) + line("r", tail, "B mim-conversion");
    }

    /** Those that can happen, with the amounts that the diagram starts with. */
    private static List<String> reactions(Diagram diagram) {
        Network network = CompiledDiagram.of(diagram).network(Progress.NONE);
        Function<List<Integer>, String> side = species -> species.stream()
                .map(network::name)
                .map(name -> name.replace("\"", ""))
                .sorted()
                .collect(Collectors.joining(" + "));
        return new Situation(network, network.initial())
                .allowed().stream()
                        .map(each -> side.apply(each.reactants()) + " -> " + side.apply(each.products()))
                        .toList();
    }

    private static List<String> species(Diagram diagram) {
        return Copies.merged(diagram).species().stream().map(Species::name).toList();
    }

    private static Diagram without(Diagram diagram, String... ids) {
        return diagram.withAll(Stream.of(ids)
                .map(id -> ((Species) diagram.get(id)).withAmount(0))
                .toList());
    }

    @Test
    void anEnzymeAndASideProductHoldInBothDirections() {
        Diagram diagram = fault("two-headed-enzyme");
        assertThat(reactions(diagram)).containsExactlyInAnyOrder("A -> B + NADH", "B + NADH -> A");
        assertThat(reactions(without(diagram, "eee"))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "A, B, 120, A -> B + W",
        "B, A, 120, A -> B + W",
        "A, B, 220, A -> B + W",
        "A, B, 20, B -> A + W",
        "B, A, 20, B -> A + W"
    })
    void aLoneSideLineIsReadByItsSlantOrElseWithThePathway(String first, String last, int x, String forward) {
        Diagram diagram = pathway(
                node("S", -200, 100),
                node("A", 0, 100),
                node("B", 400, 100),
                node("W", x, 0),
                line("in", "S", "A Arrow"),
                line("r", first + " Arrow", last + " Arrow"),
                line("side", first.equals("A") ? "r-a" : "r-b", "W Arrow"));
        assertThat(reactions(diagram)).hasSize(3).contains(forward);
    }

    @Test
    void aSideLineWithTwoHeadsBelongsToTheEndThatItSlantsToward() {
        Diagram diagram = pathway(
                withAB("A Arrow"),
                node("ATP", 20, 0),
                node("AMP", 380, 0),
                line("in", "ATP", "r-a Arrow"),
                line("out", "AMP Arrow", "r-b Arrow"));
        assertThat(reactions(diagram)).containsExactlyInAnyOrder("A + ATP -> AMP + B", "AMP + B -> A + ATP");
    }

    @Test
    void thePathwaysDirectionCarriesThroughReversibleSteps() {
        Diagram diagram = pathway(
                node("S", -200, 100),
                node("A", 0, 100),
                node("B", 400, 100),
                node("C", 800, 100),
                node("W", 520, 0),
                line("in", "S", "A Arrow"),
                line("q", "B Arrow", "A Arrow"),
                line("r", "C Arrow", "B Arrow"),
                line("side", "r-b Arrow", "W Arrow"));
        assertThat(reactions(diagram)).contains("B + W -> C", "C -> B + W");
    }

    @ParameterizedTest
    @CsvSource({
        "Receptor, RECEPTOR",
        "ReceptorRound, RECEPTOR_ROUND",
        "ReceptorSquare, RECEPTOR_SQUARE",
        "LigandRound, LIGAND_ROUND",
        "LigandSquare, LIGAND_SQUARE"
    })
    void aReceptorOrLigandHeadIsKeptAndHasNoEffect(String name, Head head) {
        Diagram diagram = pathway(node("A", 0, 0), node("B", 200, 100), line("r", "A", "B " + name));
        assertThat(((InertLine) diagram.get("r")).toHead()).isEqualTo(head);
        assertThat(MimFile.write(diagram)).contains("\"version\": 2");
        assertThat(MapExports.gpml(diagram).text()).contains("ArrowHead=\"" + name + "\"");
    }

    @Test
    void anOldOrganelleHasAThickDoubleLine() {
        Appearance look = pathway(
                        "<Shape GraphId='n'><Graphics CenterX='0' CenterY='0' Width='200' Height='90' ShapeType='Nucleus'/></Shape>")
                .get("n")
                .appearance();
        assertThat(look.lineStyle()).isEqualTo(LineStyle.DOUBLE);
        assertThat(look.lineWidth()).isEqualTo(3.0);
    }

    @Test
    void aComplexHoldsItsLabelThroughEdits() {
        Diagram diagram = pathway(
                node("A", "Protein", 0, 100, "g"),
                node("B", "Protein", 60, 100, "g"),
                node("C", "Protein", 300, 100, ""),
                "<Label GraphId='name' TextLabel='AB' GroupRef='g'><Graphics CenterX='30' CenterY='60' Width='60' Height='20'/></Label>",
                "<Group GroupId='g' GraphId='ab' Style='Complex'/>",
                line("r", "C", "ab Arrow"));
        Drawing drawing = Drawing.of(diagram);
        Rect frame = new Rect(-42, 38, 102, 122);
        assertThat(drawing.figure("ab").box()).isEqualTo(frame);
        assertThat(drawing.figure("r").path().end()).isEqualTo(new Point(30, 122));

        Drawing moved = drawing.update(new Move(diagram, List.of("ab")).by(0, 500));
        assertThat(moved.figure("ab").box()).isEqualTo(new Rect(-42, 538, 102, 622));
        for (String copied : List.of("ab", "name")) {
            Diagram pasted = Paste.duplicate(diagram, List.of(copied)).shifted(0, 500);
            assertThat(Drawing.of(pasted).figure("ab").box()).isEqualTo(frame);
            assertThat(ComplexLabels.ofAll(pasted)).hasSize(copied.equals("ab") ? 2 : 1);
        }
        Diagram laid = Layout.arrange(diagram, Progress.NONE);
        assertThat(((Species) laid.get("ab")).members()).containsExactly("A", "B");
        assertThat(Drawing.of(laid).figure("ab").box().height()).isLessThan(150);
    }

    @Test
    void headsThatAreDrawnAlikeAreAlike() {
        assertThat(reactions(fault("two-headed-mixed"))).containsExactlyInAnyOrder("A -> B", "B -> A");
    }

    @ParameterizedTest
    @CsvSource({
        "ATP, r-a",
        "ATP, r-a Arrow",
        "ATP, r-a mim-conversion",
        "r-a, ATP",
        "r-a mim-binding, ATP",
        "r-a Arrow, ATP Arrow"
    })
    void whatLeadsIntoAConversionIsUsedUp(String first, String last) {
        Diagram diagram = pathway(
                withAB("A"),
                node("ATP", 60, 0),
                node("ADP", 340, 0),
                line("in", first, last),
                line("out", "r-b", "ADP Arrow"));
        assertThat(reactions(diagram)).containsExactly("A + ATP -> ADP + B");
    }

    @Test
    void theSideLinesOfAReversibleConversionLieOnTheirSides() {
        Diagram diagram = pathway(
                withAB("A Arrow"),
                node("ATP", 60, 0),
                node("ADP", 340, 0),
                line("in", "r-a", "ATP Arrow"),
                line("out", "r-b", "ADP Arrow"));
        assertThat(reactions(diagram)).containsExactlyInAnyOrder("A + ATP -> ADP + B", "ADP + B -> A + ATP");
    }

    @Test
    void aMetaboliteThatIsDrawnFourTimesIsOneSpecies() {
        Diagram diagram = pathway(
                withAB("A"),
                node("water1", 60, 0),
                node("water2", 60, 200),
                node("water3", 0, 300),
                node("water4", 400, 300),
                line("x", "water1", "r-a"),
                line("y", "water2", "r-a"));
        assertThat(species(diagram)).containsExactly("A", "B", "water");
        assertThat(reactions(diagram.with(((Species) diagram.get("water1")).withAmount(2))))
                .containsExactly("A + water + water -> B");
    }

    @Test
    void aTransportLeadsBetweenTwoSpecies() {
        Diagram diagram =
                pathway(node("Ca1", 0, 0), node("Ca2", 0, 300), node("Ca3", 100, 320), line("r", "Ca1", "Ca2 Arrow"));
        assertThat(reactions(diagram)).containsExactly("Ca -> Ca (2)");
        assertThat(((Species) diagram.get("Ca3")).copyOf()).isEqualTo("Ca2");
        assertThat(diagram.get("Ca3").appearance().label()).isEqualTo("Ca");
    }

    @Test
    void anAliasIsItsComplex() {
        Diagram diagram = fault("alias");
        assertThat(((Species) diagram.get("al")).copyOf()).isEqualTo("g");
        assertThat(reactions(diagram)).containsExactly("S -> P");
        assertThat(reactions(without(diagram, "g"))).isEmpty();
    }

    @Test
    void aComplexThatIsDrawnTwiceIsOneSpeciesWhateverItsPlaceholder() {
        Diagram diagram = pathway(
                node("X1", "Protein", 0, 0, "g"),
                node("Y1", "Protein", 0, 20, "inner"),
                node("Y2", "Protein", 300, 0, "h"),
                node("X2", "Protein", 300, 20, "h"),
                "<Group GroupId='inner' GraphId='inner' GroupRef='g' Style='Group'/><Group GroupId='g' GraphId='g' Style='Complex' TextLabel='Group object'/><Group GroupId='h' GraphId='h' Style='Complex'/>");
        assertThat(species(diagram)).containsExactly("X", "Y", "X/Y");
    }

    @Test
    void anEmptyGroupIsNoSpecies() {
        assertThat(species(fault("empty-group"))).containsExactly("A", "B");
    }

    @Test
    void anArrowToAMemberOfAPlainGroupMakesThatMember() {
        assertThat(reactions(fault("group-members")))
                .containsExactlyInAnyOrder(
                        "Fatty acid -> Acetyl-CoA", "Acetyl-CoA -> Acetyl-CoA + Growth", "NADH -> Growth + NADH");
    }

    @Test
    void anyEnzymeOfANestedGroupWillDo() {
        Diagram diagram = pathway(
                withAB("A"),
                node("E", "GeneProduct", 200, 0, "g"),
                node("F", "GeneProduct", 200, 20, "h"),
                "<Group GroupId='g' GraphId='g'/><Group GroupId='h' GraphId='h' GroupRef='g' Style='Group'/>",
                line("c", "g", "r-a mim-catalysis"));
        assertThat(reactions(without(diagram, "E"))).containsExactly("A -> B");
        assertThat(reactions(without(diagram, "F"))).containsExactly("A -> B");
        assertThat(reactions(without(diagram, "E", "F"))).isEmpty();
    }

    @Test
    void aShapeHasNoMeaning() {
        Diagram diagram = pathway(
                node("A", 0, 0),
                "<Shape GraphId='cell' TextLabel='Cell'><Attribute Key='org.pathvisio.DoubleLineProperty' Value='Double'/><Graphics CenterX='300' CenterY='0' Width='200' Height='90' ShapeType='Oval' FillColor='ffcccc' FontWeight='Bold' FontSize='16' Rotation='Right'/></Shape>",
                line("r", "A", "cell mim-conversion"));
        assertThat(species(diagram)).containsExactly("A");
        assertThat(((InertLine) diagram.get("r")).to()).isEqualTo("cell");
        Appearance look = diagram.get("cell").appearance();
        assertThat(List.of(
                        look.outline(),
                        look.fill(),
                        look.lineStyle(),
                        look.rotation(),
                        look.lettering().size(),
                        look.lettering().bold()))
                .isEqualTo(List.of(Outline.OVAL, "#ffcccc", LineStyle.DOUBLE, 90.0, 16.0, true));
    }

    @Test
    void anEnzymesArrowIsWrittenAsOneArrowAgain() {
        Diagram diagram = pathway(
                node("K", "Protein", 0, 0, ""),
                node("S", "Protein", 200, 100, ""),
                line("m", "K", "S mim-modification"));
        assertThat(reactions(diagram)).containsExactly("S -> [mod~S]");
        assertThat(MapExports.gpml(diagram).text()).containsOnlyOnce("<Interaction");
    }

    @Test
    void whatHasNoMeaningIsKeptAllTheSame() {
        assertThat(MapExports.gpml(fault("arrow-export")).text())
                .contains(
                        "ArrowHead=\"Arrow\"",
                        "<GraphicalLine",
                        "LineStyle=\"Broken\"",
                        "Type=\"GeneProduct\"",
                        "Organism=\"Homo sapiens\"")
                .doesNotContain("mim-conversion");
        Annotation group = fault("group-citation").get("gid1").annotation();
        assertThat(group.notes()).isEqualTo("Why these belong together");
        assertThat(group.references()).containsExactly("PubMed:1234567");
        Element box = fault("multi-line-name").get("aaa");
        assertThat(box.appearance().label()).hasLineCount(3);
        assertThat(((Species) box).name()).hasLineCount(1);
    }
}
