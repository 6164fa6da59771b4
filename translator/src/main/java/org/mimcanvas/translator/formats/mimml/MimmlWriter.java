package org.mimcanvas.translator.formats.mimml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mimcanvas.translator.formats.glyphs.Anchor;
import org.mimcanvas.translator.formats.glyphs.Arrowhead;
import org.mimcanvas.translator.formats.glyphs.BoxGlyph;
import org.mimcanvas.translator.formats.glyphs.GlyphEnd;
import org.mimcanvas.translator.formats.glyphs.GlyphInfo;
import org.mimcanvas.translator.formats.glyphs.GlyphMap;
import org.mimcanvas.translator.formats.glyphs.LineGlyph;
import org.mimcanvas.translator.formats.glyphs.OwnProperty;
import org.mimcanvas.translator.formats.xml.Citation;
import org.mimcanvas.translator.formats.xml.DatabaseEntry;
import org.mimcanvas.translator.formats.xml.GlyphXml;
import org.mimcanvas.translator.formats.xml.XmlText;

/** Writes MIMML as version 0.7.2 of the NCI's schema has it. */
public final class MimmlWriter {
    public static final int MAX_LABEL = 25;

    private final GlyphMap sketch;
    private final GlyphXml writing;
    private final XmlText xml = new XmlText();
    private final Map<String, String> references = new LinkedHashMap<>();
    private final Map<String, String> databaseIds = new LinkedHashMap<>();

    public MimmlWriter(GlyphMap sketch) {
        this.sketch = sketch;
        this.writing = new GlyphXml(sketch);
    }

    /** Adds to the list whatever the format cannot hold. */
    public String write(List<String> leftOut) {
        xml.open("Diagram")
                .attribute("xmlns", "http://lmp.nci.nih.gov/mim/mimVisLevel1")
                .point("width", "height", GlyphXml.board(sketch));
        comments(sketch.info());
        listed(OwnProperty.DATABASE_IDS, sketch.info().annotation().databaseIds());
        citations(sketch.info());
        List<BoxGlyph> entities = sketch.boxes().stream()
                .filter(box -> box.type() != BoxGlyph.Type.GROUP)
                .toList();
        entities.forEach(this::box);
        List<Anchor> anchors = sketch.strokes().stream()
                .flatMap(stroke -> stroke.anchors().stream())
                .toList();
        sketch.strokes().forEach(this::dots);
        sketch.strokes().forEach(this::stroke);
        sketch.boxes().stream().filter(box -> box.type() == BoxGlyph.Type.GROUP).forEach(this::group);
        for (Anchor anchor : anchors) {
            if (anchor.type() != Anchor.Type.DOT) {
                anchor("Anchor", anchor, anchor.type() == Anchor.Type.IN_TRANS ? "InTrans" : "Invisible")
                        .close();
            }
        }
        bio();
        return xml.close().finish(leftOut);
    }

    private void box(BoxGlyph box) {
        xml.open("EntityGlyph")
                .attribute("visId", box.id())
                .attribute("type", box.type().nciName())
                .attribute("displayName", box.label().isEmpty() ? null : box.label())
                .attribute("groupRef", box.group())
                .attribute("color", GlyphXml.color(box.info()));
        if (box.centre() != null) {
            xml.point("centerX", "centerY", box.centre())
                    .attribute("width", box.size().width())
                    .attribute("height", box.size().height());
        }
        comments(box.info());
        if (box.centre() != null) {
            property("ShapeType", GlyphXml.shape(box));
        }
        // The NCI's importer takes whatever an entity cites for a database entry, and fails on a publication.
        listed(OwnProperty.REFERENCES, box.info().annotation().references());
        databaseIds(box.info());
        xml.close();
    }

    private void group(BoxGlyph group) {
        xml.open("Group").attribute("visId", group.id()).attribute("type", "Generic");
        comments(group.info());
        listed(OwnProperty.REFERENCES, group.info().annotation().references());
        listed(OwnProperty.DATABASE_IDS, group.info().annotation().databaseIds());
        xml.close();
    }

    private void listed(OwnProperty property, List<String> items) {
        if (!items.isEmpty()) {
            property(property.key(), String.join("\n", items));
        }
    }

    private void dots(LineGlyph stroke) {
        for (Anchor anchor : stroke.anchors()) {
            if (anchor.type() == Anchor.Type.DOT) {
                anchor("EntityGlyph", anchor, "ExplicitComplex")
                        .attribute("color", GlyphXml.color(stroke.info()))
                        .close();
            }
        }
    }

    private XmlText anchor(String element, Anchor anchor, String type) {
        return xml.open(element)
                .attribute("visId", anchor.id())
                .attribute("type", type)
                .attribute("position", anchor.position());
    }

    private void stroke(LineGlyph stroke) {
        xml.open("InteractionGlyph").attribute("visId", stroke.id()).attribute("color", GlyphXml.color(stroke.info()));
        comments(stroke.info());
        property("ConnectorType", GlyphXml.connector(stroke));
        if (stroke.terminals().stream().anyMatch(end -> end.tip().isForeign())) {
            Arrowhead first = stroke.first().tip();
            Arrowhead last = stroke.last().tip();
            property(OwnProperty.HEADS.key(), String.join(" ", first.gpml(), last.gpml(), first.mimml(), last.mimml()));
        }
        // It would show a line's database entry as a paper in PubMed.
        listed(OwnProperty.DATABASE_IDS, stroke.info().annotation().databaseIds());
        terminal(stroke.first());
        stroke.waypoints()
                .forEach(point -> xml.open("Point").point("x", "y", point).close());
        terminal(stroke.last());
        stroke.anchors().forEach(anchor -> xml.leaf("anchorRef", anchor.id()));
        citations(stroke.info());
        xml.close();
    }

    private void terminal(GlyphEnd end) {
        xml.open("Point")
                .point("x", "y", end.point())
                .attribute("arrowHead", end.tip().mimml())
                .attribute("visRef", end.ref())
                .point("relX", "relY", end.relative())
                .close();
    }

    private void comments(GlyphInfo info) {
        xml.leaf("Comment", info.annotation().notes());
        info.properties().forEach(this::property);
    }

    private void property(String key, String value) {
        xml.open("GenericProperty")
                .attribute("key", key)
                .attribute("value", value)
                .close();
    }

    private void citations(GlyphInfo info) {
        info.annotation()
                .references()
                .forEach(text -> xml.leaf("mimBioRef", references.computeIfAbsent(text, key -> writing.freshId())));
    }

    private void databaseIds(GlyphInfo info) {
        List<String> ids = info.annotation().databaseIds();
        if (!ids.stream().allMatch(text -> DatabaseEntry.parse(text).text().equals(text))) {
            listed(OwnProperty.DATABASE_IDS, ids);
        }
        ids.forEach(text -> xml.leaf("mimBioRef", databaseIds.computeIfAbsent(text, key -> writing.freshId())));
    }

    private void bio() {
        xml.open("MimBio").leaf("title", sketch.title());
        references.forEach((text, id) -> {
            Citation citation = Citation.parse(text);
            xml.open("PublicationXRef")
                    .attribute("visId", id)
                    .leaf("db", citation.database())
                    .leaf("id", citation.id())
                    .leaf("title", citation.rest())
                    .close();
        });
        databaseIds.forEach((text, id) -> {
            DatabaseEntry entry = DatabaseEntry.parse(text);
            xml.open("RelationshipXRef")
                    .attribute("visId", id)
                    .attribute("type", "is")
                    .leaf("db", entry.database())
                    .leaf("id", entry.id())
                    .close();
        });
        xml.close();
    }
}
