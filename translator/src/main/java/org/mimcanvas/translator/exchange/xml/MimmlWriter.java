package org.mimcanvas.translator.exchange.xml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mimcanvas.translator.exchange.sketch.Anchor;
import org.mimcanvas.translator.exchange.sketch.Box;
import org.mimcanvas.translator.exchange.sketch.Info;
import org.mimcanvas.translator.exchange.sketch.Sketch;
import org.mimcanvas.translator.exchange.sketch.Stroke;
import org.mimcanvas.translator.exchange.sketch.Terminal;

/** Writes MIMML as version 0.7.2 of the NCI's schema has it. */
public final class MimmlWriter {
    public static final int MAX_LABEL = 25;

    private final Sketch sketch;
    private final SketchWriting writing;
    private final XmlText xml = new XmlText();
    private final Map<String, String> references = new LinkedHashMap<>();
    private final Map<String, String> databaseIds = new LinkedHashMap<>();

    public MimmlWriter(Sketch sketch) {
        this.sketch = sketch;
        this.writing = new SketchWriting(sketch);
    }

    /** Adds to the list whatever the format cannot hold. */
    public String write(List<String> leftOut) {
        xml.open("Diagram")
                .attribute("xmlns", "http://lmp.nci.nih.gov/mim/mimVisLevel1")
                .point("width", "height", SketchWriting.board(sketch));
        comments(sketch.info());
        citations(sketch.info());
        List<Box> entities = sketch.boxes().stream()
                .filter(box -> box.type() != Box.Type.LABEL)
                .toList();
        if (entities.size() < sketch.boxes().size()) {
            leftOut.add("Free text labels, which MIMML does not have ("
                    + (sketch.boxes().size() - entities.size()) + ").");
        }
        entities.forEach(this::box);
        List<Anchor> anchors = sketch.strokes().stream()
                .flatMap(stroke -> stroke.anchors().stream())
                .toList();
        sketch.strokes().forEach(this::dots);
        sketch.strokes().forEach(this::stroke);
        for (Anchor anchor : anchors) {
            if (anchor.type() != Anchor.Type.DOT) {
                anchor("Anchor", anchor, anchor.type() == Anchor.Type.IN_TRANS ? "InTrans" : "Invisible")
                        .close();
            }
        }
        bio();
        return xml.close().finish(leftOut);
    }

    private void box(Box box) {
        xml.open("EntityGlyph")
                .attribute("visId", box.id())
                .attribute("type", box.type().nciName())
                .attribute("displayName", box.label().isEmpty() ? null : box.label())
                .attribute("groupRef", box.group())
                .attribute("color", SketchWriting.color(box.info()));
        if (box.centre() != null) {
            xml.point("centerX", "centerY", box.centre())
                    .attribute("width", box.size().width())
                    .attribute("height", box.size().height());
        }
        comments(box.info());
        if (box.centre() != null) {
            property("ShapeType", SketchWriting.shape(box));
        }
        citations(box.info());
        xml.close();
    }

    private void dots(Stroke stroke) {
        for (Anchor anchor : stroke.anchors()) {
            if (anchor.type() == Anchor.Type.DOT) {
                anchor("EntityGlyph", anchor, "ExplicitComplex")
                        .attribute("color", SketchWriting.color(stroke.info()))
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

    private void stroke(Stroke stroke) {
        xml.open("InteractionGlyph")
                .attribute("visId", stroke.id())
                .attribute("color", SketchWriting.color(stroke.info()));
        comments(stroke.info());
        property("ConnectorType", SketchWriting.connector(stroke));
        terminal(stroke.first());
        stroke.waypoints()
                .forEach(point -> xml.open("Point").point("x", "y", point).close());
        terminal(stroke.last());
        stroke.anchors().forEach(anchor -> xml.leaf("anchorRef", anchor.id()));
        citations(stroke.info());
        xml.close();
    }

    private void terminal(Terminal end) {
        xml.open("Point")
                .point("x", "y", end.point())
                .attribute("arrowHead", end.tip().mimml())
                .attribute("visRef", end.ref())
                .point("relX", "relY", end.relative())
                .close();
    }

    private void comments(Info info) {
        xml.leaf("Comment", info.annotation().notes());
        info.properties().forEach(this::property);
    }

    private void property(String key, String value) {
        xml.open("GenericProperty")
                .attribute("key", key)
                .attribute("value", value)
                .close();
    }

    private void citations(Info info) {
        info.annotation()
                .references()
                .forEach(text -> xml.leaf("mimBioRef", references.computeIfAbsent(text, key -> writing.freshId())));
        info.annotation()
                .databaseIds()
                .forEach(text -> xml.leaf("mimBioRef", databaseIds.computeIfAbsent(text, key -> writing.freshId())));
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
            Citation entry = Citation.parseDatabaseId(text);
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
