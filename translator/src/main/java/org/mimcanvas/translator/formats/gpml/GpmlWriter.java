package org.mimcanvas.translator.formats.gpml;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Appearance;
import org.mimcanvas.model.diagram.Lettering;
import org.mimcanvas.model.diagram.Outline;
import org.mimcanvas.translator.formats.glyphs.Anchor;
import org.mimcanvas.translator.formats.glyphs.Arrowhead;
import org.mimcanvas.translator.formats.glyphs.BoxGlyph;
import org.mimcanvas.translator.formats.glyphs.GlyphEnd;
import org.mimcanvas.translator.formats.glyphs.GlyphInfo;
import org.mimcanvas.translator.formats.glyphs.GlyphMap;
import org.mimcanvas.translator.formats.glyphs.KeptProperty;
import org.mimcanvas.translator.formats.glyphs.LineGlyph;
import org.mimcanvas.translator.formats.glyphs.OwnProperty;
import org.mimcanvas.translator.formats.xml.GlyphXml;
import org.mimcanvas.translator.formats.xml.XmlText;

/**
 * Writes GPML 2013a that PathVisio can open and save without the NCI's plugin. Where it lacks a head or a shape, the
 * nearest one is written, and a property says what was meant.
 */
public final class GpmlWriter {
    /** Stands for the style of a group that looks as groups and complexes usually do here. */
    static final String USUAL_STYLE = "usual";

    private static final Set<String> GROUP_STYLES = Set.of("None", "Group", "Complex", "Pathway");
    private static final Set<String> PLAIN_HEADS = Set.of("TBar", "mim-translocation");

    private final GlyphMap sketch;
    private final XmlText xml = new XmlText();
    private final GpmlNotesWriter notes;
    private final Map<String, BoxGlyph> boxes = new HashMap<>();
    private final Map<String, Integer> losses = new LinkedHashMap<>();

    public GpmlWriter(GlyphMap sketch) {
        this.sketch = sketch;
        this.notes = new GpmlNotesWriter(sketch, xml);
        sketch.boxes().forEach(box -> boxes.put(box.id(), box));
    }

    /** The name by which GPML 2013a knows the head that any version calls so. */
    static String headName(String name) {
        return PLAIN_HEADS.contains(name)
                ? name
                : name.equals("Translocation")
                        ? "mim-translocation"
                        : Arrowhead.named(name).gpml();
    }

    /** Adds to the list whatever the format cannot hold. */
    public String write(List<String> leftOut) {
        xml.open("Pathway")
                .attribute("xmlns", "http://pathvisio.org/GPML/2013a")
                .attribute("Name", sketch.title());
        notes.ofPathway();
        xml.open("Graphics")
                .point("BoardWidth", "BoardHeight", GlyphXml.board(sketch))
                .close();
        boxes("DataNode").forEach(this::box);
        boxes("State").forEach(this::box);
        sketch.strokes().stream().filter(stroke -> !stroke.graphic()).forEach(this::line);
        sketch.strokes().stream().filter(LineGlyph::graphic).forEach(this::line);
        boxes("Label").forEach(this::box);
        boxes("Shape").forEach(this::box);
        boxes("Group").forEach(this::group);
        notes.finish();
        losses.forEach((what, count) -> leftOut.add(what + " (" + count + ")."));
        return xml.close().finish(leftOut);
    }

    private List<BoxGlyph> boxes(String element) {
        return sketch.boxes().stream()
                .filter(box -> element(box).equals(element))
                .toList();
    }

    private static String element(BoxGlyph box) {
        String kept = KeptProperty.ELEMENT.of(box.info().annotation());
        return switch (box.type()) {
            case COMPLEX, GROUP -> "Group";
            case STATE -> "State";
            case LABEL -> "Label";
            case SHAPE -> "Shape";
            default -> kept.equals("Label") || kept.equals("Shape") ? kept : "DataNode";
        };
    }

    private void box(BoxGlyph box) {
        String element = element(box);
        Annotation annotation = box.info().annotation();
        Appearance look = annotation.appearance();
        String kept = KeptProperty.TYPE.of(annotation);
        String type = kept.isEmpty() ? box.type().nciName() : kept;
        GpmlLooks.Defaults defaults = GpmlLooks.defaults(element, box.type(), kept.isEmpty());
        Outline outline = Objects.requireNonNullElse(
                look.outline(), box.type() == BoxGlyph.Type.SINK ? Outline.DEGRADATION : defaults.usual());
        String keptShape = KeptProperty.SHAPE_TYPE.of(annotation);
        String shape = GpmlLooks.outline(keptShape) == outline ? keptShape : GpmlLooks.shapeType(outline);
        boolean state = box.type() == BoxGlyph.Type.STATE;
        BoxGlyph.Type readAs = GpmlReader.typeOf(element, element.equals("DataNode") ? type : shape);
        GlyphInfo info = box.info();
        if (!state && box.type() != (readAs == BoxGlyph.Type.METABOLITE ? BoxGlyph.Type.ENTITY : readAs)) {
            info = info.with(OwnProperty.TYPE.key(), box.type().nciName());
        }
        if (outline == Outline.OCTAGON) {
            info = info.with(OwnProperty.OUTLINE.key(), "Octagon");
            lose("PathVisio has no octagon, and shows a hexagon");
        }
        if ((look.rotation() != 0 && !element.equals("Shape"))
                || (state && !look.lettering().equals(Lettering.USUAL))) {
            lose("The rotation of a node or a label, and the font of a state");
        }
        xml.open(element)
                .attribute("GraphId", box.id())
                .attribute("TextLabel", shape.equals("mim-phosphorylated") ? "" : box.label())
                .attribute(state ? "GraphRef" : "GroupRef", box.group())
                .attribute("Type", element.equals("DataNode") ? type : null)
                .attribute("StateType", state && !kept.isEmpty() ? kept : null)
                .attribute(
                        "Href",
                        element.equals("Label")
                                        && !KeptProperty.HREF.of(annotation).isEmpty()
                                ? KeptProperty.HREF.of(annotation)
                                : null);
        boolean hasXref = state || element.equals("DataNode");
        notes.of(info, hasXref);
        xml.open("Graphics");
        if (state) {
            xml.point("RelX", "RelY", requireNonNull(boxes.get(box.group())).relative(requireNonNull(box.centre())));
        } else {
            xml.point("CenterX", "CenterY", box.centre());
        }
        xml.attribute("Width", box.size().width())
                .attribute("Height", box.size().height());
        GpmlLooks.writeBox(xml, element, look, shape, defaults);
        xml.attribute("Color", GlyphXml.color(info)).close();
        if (hasXref) {
            notes.xref(info);
        }
        xml.close();
    }

    private void group(BoxGlyph box) {
        Annotation annotation = box.info().annotation();
        boolean complex = box.type() == BoxGlyph.Type.COMPLEX;
        String kept = KeptProperty.TYPE.of(annotation);
        String style = GROUP_STYLES.contains(kept) ? kept : complex ? "Complex" : kept.isEmpty() ? "None" : "Group";
        GlyphInfo info = style.equals(kept)
                ? box.info()
                : box.info().with(OwnProperty.OUTLINE.key(), kept.isEmpty() ? USUAL_STYLE : kept);
        if (complex != style.equals("Complex")) {
            info = info.with(OwnProperty.TYPE.key(), box.type().nciName());
        }
        if (!annotation.appearance().equals(kept.isEmpty() ? Appearance.USUAL : GpmlLooks.ofGroup(kept))) {
            lose("The outline and fill of a group or a complex");
        }
        String label = box.label().isEmpty() ? KeptProperty.TEXT_LABEL.of(annotation) : box.label();
        xml.open("Group")
                .attribute("GroupId", box.id())
                .attribute("GraphId", box.id())
                .attribute("TextLabel", label.isEmpty() ? null : label)
                .attribute("GroupRef", box.group())
                .attribute("Style", style.equals("None") ? null : style);
        notes.of(info, false);
        xml.close();
    }

    private void line(LineGlyph stroke) {
        GlyphInfo info = stroke.info();
        List<String> heads = stroke.terminals().stream().map(this::head).toList();
        List<Arrowhead> meant = stroke.terminals().stream().map(GlyphEnd::tip).toList();
        List<Arrowhead> written = heads.stream().map(Arrowhead::named).toList();
        boolean asMeant = info.get(OwnProperty.REASON) == null
                ? written.equals(meant)
                : written.stream()
                        .map(Arrowhead::head)
                        .toList()
                        .equals(meant.stream().map(Arrowhead::head).toList());
        if (!asMeant) {
            info = info.with(
                    OwnProperty.HEADS.key(),
                    meant.get(0).gpml() + " " + meant.get(1).gpml() + " " + String.join(" ", heads));
        }
        String inTrans = stroke.anchors().stream()
                .filter(anchor -> anchor.type() == Anchor.Type.IN_TRANS)
                .map(Anchor::id)
                .collect(Collectors.joining(" "));
        if (!inTrans.isEmpty()) {
            info = info.with(OwnProperty.IN_TRANS.key(), inTrans);
            lose("PathVisio has no in-trans mark, and shows none");
        }
        String group = KeptProperty.GROUP.of(info.annotation());
        xml.open(stroke.graphic() ? "GraphicalLine" : "Interaction")
                .attribute("GraphId", stroke.id())
                .attribute("GroupRef", group.isEmpty() ? null : group);
        notes.of(info, !stroke.graphic());
        xml.open("Graphics")
                .attribute("ConnectorType", GlyphXml.connector(stroke))
                .attribute("Color", GlyphXml.color(info));
        GpmlLooks.writeStroke(xml, info.annotation().appearance(), null);
        end(stroke.first(), heads.get(0));
        stroke.waypoints()
                .forEach(point -> xml.open("Point").point("X", "Y", point).close());
        end(stroke.last(), heads.get(1));
        for (Anchor anchor : stroke.anchors()) {
            xml.open("Anchor")
                    .attribute("GraphId", anchor.id())
                    .attribute("Position", anchor.position())
                    .attribute("Shape", anchor.type() == Anchor.Type.DOT ? "Circle" : "None")
                    .close();
        }
        xml.close();
        if (!stroke.graphic()) {
            notes.xref(info);
        }
        xml.close();
    }

    private String head(GlyphEnd end) {
        String name = headName(end.drawn().isEmpty() ? end.tip().gpml() : end.drawn());
        Arrowhead head = Arrowhead.named(name);
        if (head == Arrowhead.ABSOLUTE_INHIBITION || head == Arrowhead.FIRST_FEATURE) {
            lose("PathVisio shows an absolute inhibition with one bar, and the link to a feature without its square");
        }
        return PLAIN_HEADS.contains(name) ? name : head.inPathVisio().gpml();
    }

    private void end(GlyphEnd end, String head) {
        xml.open("Point")
                .point("X", "Y", end.point())
                .attribute("GraphRef", end.ref())
                .point("RelX", "RelY", end.relative())
                .attribute("ArrowHead", head.equals("Line") ? null : head)
                .close();
    }

    private void lose(String what) {
        losses.merge(what, 1, Integer::sum);
    }
}
