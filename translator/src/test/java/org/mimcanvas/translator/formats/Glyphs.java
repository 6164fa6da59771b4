package org.mimcanvas.translator.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.check.Validation;

/** Writes one small map as both MIMML and GPML. A box's id is its label, up to any "#". */
final class Glyphs {
    static final Map<String, String> GPML_HEADS = Map.ofEntries(
            Map.entry("Line", "Line"),
            Map.entry("NonCovalentReversibleBinding", "mim-binding"),
            Map.entry("CovalentModification", "mim-modification"),
            Map.entry("CovalentIrreversibleBinding", "mim-covalent-bond"),
            Map.entry("StochiometricConversion", "mim-conversion"),
            Map.entry("ProductionWithoutLoss", "mim-production-wo-loss"),
            Map.entry("TemplateReaction", "mim-transcription-translation"),
            Map.entry("Stimulation", "mim-stimulation"),
            Map.entry("NecessaryStimulation", "mim-necessary-stimulation"),
            Map.entry("Inhibition", "mim-inhibition"),
            Map.entry("AbsoluteInhibition", "mim-absolute-inhibition"),
            Map.entry("Catalysis", "mim-catalysis"),
            Map.entry("CovalentBondCleavage", "mim-cleavage"),
            Map.entry("StateCombination", "mim-state-combination"),
            Map.entry("FirstFeature", "mim-first-feature"),
            Map.entry("NextFeature", "mim-next-feature"),
            Map.entry("BranchingLeft", "mim-branching-left"),
            Map.entry("BranchingRight", "mim-branching-right"),
            Map.entry("Gap", "mim-gap"));

    private final StringBuilder mimml = new StringBuilder();
    private final StringBuilder gpml = new StringBuilder();
    private final StringBuilder anchors = new StringBuilder();

    /** A at the left, B to its right, C below the middle and D above it. */
    static Glyphs fourBoxes() {
        return new Glyphs()
                .box("A", 0, 100)
                .box("B", 400, 100)
                .box("C", 200, 200)
                .box("D", 200, 0);
    }

    Glyphs box(String id, int x, int y) {
        return box(id, "SimplePhysicalEntity", x, y, "");
    }

    Glyphs box(String id, String type) {
        return box(id, type, 0, 300, "");
    }

    Glyphs box(String id, String type, int x, int y, String group) {
        String label = id.replaceFirst("#.*", "");
        mimml.append(
                "<EntityGlyph visId='%s' type='%s' displayName='%s' centerX='%s' centerY='%s' width='60' height='20' groupRef='%s'/>\n"
                        .formatted(id, type, label, x, y, group));
        gpml.append(
                "<DataNode GraphId='%s' Type='%s' TextLabel='%s' GroupRef='%s-members'><Graphics CenterX='%s' CenterY='%s' Width='60' Height='20'/></DataNode>\n"
                        .formatted(id, type, label, group, x, y));
        return this;
    }

    Glyphs complex(String id) {
        mimml.append("<EntityGlyph visId='%s' type='ImplicitComplex'/>\n".formatted(id));
        gpml.append("<Group GraphId='%s' GroupId='%s-members' Style='ImplicitComplex'/>\n".formatted(id, id));
        return this;
    }

    Glyphs binding(String id, String first, String last, String... marks) {
        return line(id, first + " NonCovalentReversibleBinding", last + " NonCovalentReversibleBinding", marks);
    }

    /**
     * A straight line between centres. An end is an id, then perhaps a head. A mark is an id, "@" and a position; its
     * id starts with "dot" or "trans", or else it is invisible.
     */
    Glyphs line(String id, String first, String last, String... marks) {
        mimml.append(
                "<InteractionGlyph visId='%s'><GenericProperty key='ConnectorType' value='Straight'/>".formatted(id));
        gpml.append("<Line GraphId='%s'><Graphics>".formatted(id));
        for (String end : List.of(first, last)) {
            String[] words = (end + " Line").split(" ", -1);
            mimml.append("<Point x='900' y='900' visRef='%s' arrowHead='%s' relX='0' relY='0'/>"
                    .formatted(words[0], words[1]));
            gpml.append("<Point X='900' Y='900' GraphRef='%s' ArrowHead='%s' RelX='0' RelY='0'/>"
                    .formatted(words[0], GPML_HEADS.get(words[1])));
        }
        Stream.of(marks).map(mark -> mark.split("@", -1)).forEach(mark -> addMark(mark[0], mark[1]));
        mimml.append("</InteractionGlyph>\n");
        gpml.append("</Graphics></Line>\n");
        return this;
    }

    private void addMark(String id, String position) {
        boolean dot = id.startsWith("dot");
        boolean trans = id.startsWith("trans");
        mimml.append("<anchorRef>%s</anchorRef>".formatted(id));
        anchors.append("<%s visId='%s' position='%s' type='%s'/>\n"
                .formatted(
                        dot ? "EntityGlyph" : "Anchor",
                        id,
                        position,
                        dot ? "ExplicitComplex" : trans ? "InTrans" : "Invisible"));
        gpml.append("<Anchor GraphId='%s' Position='%s' Shape='%s'/>"
                .formatted(id, position, dot ? "Circle" : trans ? "Intermolecular" : "None"));
    }

    /** Checks on the way that both formats give one diagram, and that it has no errors. */
    MapImport.Imported read() {
        MapImport.Imported imported =
                read("<Diagram xmlns='http://lmp.nci.nih.gov/mim/mimVisLevel1'>" + mimml + anchors + "</Diagram>");
        assertThat(read(pathway("2010a", gpml.toString())).diagram()).isEqualTo(imported.diagram());
        return imported;
    }

    Diagram diagram() {
        return read().diagram();
    }

    static String pathway(String version, String content) {
        return "<Pathway xmlns='http://pathvisio.org/GPML/" + version + "'>" + content + "</Pathway>";
    }

    static MapImport.Imported read(String xml) {
        MapImport.Imported imported = MapImport.read(xml.getBytes(UTF_8), "t.xml");
        assertThat(Validation.errors(imported.diagram())).isEmpty();
        return imported;
    }

    /** Each line in words. */
    static List<String> lines(Diagram diagram) {
        return diagram.all(Line.class).stream()
                .map(line ->
                        line instanceof InertLine inert ? "inert: " + inert.reason() : Names.of(diagram, line.id()))
                .toList();
    }
}
