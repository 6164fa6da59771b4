package org.mimcanvas.translator.formats.gpml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.translator.formats.glyphs.Anchor;
import org.mimcanvas.translator.formats.glyphs.Arrowhead;
import org.mimcanvas.translator.formats.glyphs.BoxGlyph;
import org.mimcanvas.translator.formats.glyphs.GlyphEnd;
import org.mimcanvas.translator.formats.glyphs.GlyphInfo;
import org.mimcanvas.translator.formats.glyphs.GlyphMap;
import org.mimcanvas.translator.formats.glyphs.LineGlyph;
import org.mimcanvas.translator.formats.glyphs.OwnProperty;
import org.mimcanvas.translator.formats.xml.Citation;
import org.mimcanvas.translator.formats.xml.GlyphXml;
import org.mimcanvas.translator.formats.xml.XmlText;

/** Writes GPML 2013a, with the types and heads of the NCI's plugin. */
public final class GpmlWriter {
    private static final String STRING = "http://www.w3.org/2001/XMLSchema#string";

    private final GlyphMap sketch;
    private final GlyphXml writing;
    private final XmlText xml = new XmlText();
    private final Map<String, String> references = new LinkedHashMap<>();

    public GpmlWriter(GlyphMap sketch) {
        this.sketch = sketch;
        this.writing = new GlyphXml(sketch);
    }

    /** Adds to the list whatever the format cannot hold. */
    public String write(List<String> leftOut) {
        xml.open("Pathway")
                .attribute("xmlns", "http://pathvisio.org/GPML/2013a")
                .attribute("Name", sketch.title());
        comments(sketch.info(), 0);
        xml.open("Graphics")
                .point("BoardWidth", "BoardHeight", GlyphXml.board(sketch))
                .close();
        boxes(type -> type != BoxGlyph.Type.LABEL && type != BoxGlyph.Type.COMPLEX)
                .forEach(this::dataNode);
        sketch.strokes().forEach(this::interaction);
        boxes(type -> type == BoxGlyph.Type.LABEL).forEach(this::label);
        boxes(type -> type == BoxGlyph.Type.COMPLEX).forEach(this::group);
        xml.open("InfoBox").point("CenterX", "CenterY", new Point(0, 0)).close();
        biopax();
        return xml.close().finish(leftOut);
    }

    private List<BoxGlyph> boxes(Predicate<BoxGlyph.Type> wanted) {
        return sketch.boxes().stream().filter(box -> wanted.test(box.type())).toList();
    }

    private void dataNode(BoxGlyph box) {
        openBox("DataNode", box).attribute("Type", box.type().nciName());
        comments(box.info(), 1);
        graphics(box);
        xref(box.info());
        xml.close();
    }

    private void label(BoxGlyph box) {
        openBox("Label", box);
        comments(box.info(), 0);
        graphics(box);
        xml.close();
    }

    private void group(BoxGlyph box) {
        openBox("Group", box).attribute("GroupId", box.id()).attribute("Style", "Complex");
        comments(box.info(), 0);
        xml.close();
    }

    private XmlText openBox(String element, BoxGlyph box) {
        return xml.open(element)
                .attribute("GraphId", box.id())
                .attribute("TextLabel", box.label())
                .attribute("GroupRef", box.group());
    }

    private void graphics(BoxGlyph box) {
        String shape = GlyphXml.shape(box);
        xml.open("Graphics")
                .point("CenterX", "CenterY", box.centre())
                .attribute("Width", box.size().width())
                .attribute("Height", box.size().height())
                .attribute("Valign", "Middle")
                .attribute("ShapeType", shape)
                .attribute("FillColor", shape.equals("None") ? "Transparent" : null)
                .attribute("Color", GlyphXml.color(box.info()))
                .close();
    }

    private void interaction(LineGlyph stroke) {
        xml.open("Interaction").attribute("GraphId", stroke.id());
        comments(stroke.info(), 1);
        xml.open("Graphics")
                .attribute("ConnectorType", GlyphXml.connector(stroke))
                .attribute("LineThickness", 1)
                .attribute("Color", GlyphXml.color(stroke.info()));
        terminal(stroke.first());
        stroke.waypoints()
                .forEach(point -> xml.open("Point").point("X", "Y", point).close());
        terminal(stroke.last());
        for (Anchor anchor : stroke.anchors()) {
            String shape = switch (anchor.type()) {
                case DOT -> "Circle";
                case IN_TRANS -> "Intermolecular";
                case INVISIBLE -> "None";
            };
            xml.open("Anchor")
                    .attribute("GraphId", anchor.id())
                    .attribute("Position", anchor.position())
                    .attribute("Shape", shape)
                    .close();
        }
        xml.close();
        xref(stroke.info());
        xml.close();
    }

    private void terminal(GlyphEnd end) {
        xml.open("Point")
                .point("X", "Y", end.point())
                .attribute("GraphRef", end.ref())
                .point("RelX", "RelY", end.relative())
                .attribute(
                        "ArrowHead",
                        end.tip() == Arrowhead.BARE ? null : end.tip().gpml())
                .close();
    }

    /** Database ids beyond the element's room for them go in a property. */
    private void comments(GlyphInfo info, int roomForIds) {
        Annotation annotation = info.annotation();
        xml.leaf("Comment", annotation.notes());
        annotation
                .references()
                .forEach(text -> xml.leaf("BiopaxRef", references.computeIfAbsent(text, key -> writing.freshId())));
        info.properties().forEach(this::property);
        if (annotation.databaseIds().size() > roomForIds) {
            property(OwnProperty.DATABASE_IDS.key(), String.join("\n", annotation.databaseIds()));
        }
    }

    private void property(String key, String value) {
        xml.open("Attribute").attribute("Key", key).attribute("Value", value).close();
    }

    private void xref(GlyphInfo info) {
        Citation entry = Citation.parseDatabaseId(
                info.annotation().databaseIds().stream().findFirst().orElse(""));
        xml.open("Xref")
                .attribute("Database", entry.database())
                .attribute("ID", entry.id())
                .close();
    }

    private void biopax() {
        xml.open("Biopax");
        references.forEach((text, id) -> {
            Citation citation = Citation.parse(text);
            xml.open("bp:PublicationXref")
                    .attribute("xmlns:bp", "http://www.biopax.org/release/biopax-level3.owl#")
                    .attribute("xmlns:rdf", "http://www.w3.org/1999/02/22-rdf-syntax-ns#")
                    .attribute("rdf:id", id);
            xml.open("bp:ID").attribute("rdf:datatype", STRING).closeWith(citation.id());
            xml.open("bp:DB").attribute("rdf:datatype", STRING).closeWith(citation.database());
            xml.open("bp:TITLE").attribute("rdf:datatype", STRING).closeWith(citation.rest());
            xml.close();
        });
        xml.close();
    }
}
