package org.mimcanvas.translator.formats.gpml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Appearance;
import org.mimcanvas.model.diagram.LineStyle;
import org.mimcanvas.model.diagram.Outline;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.Size;
import org.mimcanvas.translator.formats.glyphs.Anchor;
import org.mimcanvas.translator.formats.glyphs.Arrowhead;
import org.mimcanvas.translator.formats.glyphs.BoxGlyph;
import org.mimcanvas.translator.formats.glyphs.GlyphEnd;
import org.mimcanvas.translator.formats.glyphs.GlyphInfo;
import org.mimcanvas.translator.formats.glyphs.GlyphMap;
import org.mimcanvas.translator.formats.glyphs.KeptProperty;
import org.mimcanvas.translator.formats.glyphs.LineGlyph;
import org.mimcanvas.translator.formats.glyphs.OwnProperty;
import org.mimcanvas.translator.formats.xml.GlyphMapBuilder;
import org.mimcanvas.translator.formats.xml.XmlDocument;
import org.mimcanvas.translator.formats.xml.XmlElement;

/** Reads GPML 2007 to 2021. Their differences are mostly of spelling, so each lookup tries every name in turn. */
public final class GpmlReader {
    private static final double OLD_UNITS_PER_PIXEL = 15;
    private static final int LINE_Z = 0x3000;
    private static final Set<String> PROCESSES = Set.of("pathway", "disease", "phenotype", "event");
    private static final Set<String> WRAPPERS =
            Set.of("datanodes", "interactions", "graphicallines", "labels", "shapes", "groups", "states");
    private static final List<String> BOXES = List.of("DataNode", "Label", "Link", "Shape");
    private static final List<String> LINES = List.of("Line", "Interaction", "GraphicalLine");
    private static final List<String> OTHERS = List.of(
            "Group",
            "State",
            "Graphics",
            "Comment",
            "Notes",
            "Description",
            "Attribute",
            "Property",
            "BiopaxRef",
            "PublicationXref",
            "Biopax",
            "InfoBox",
            "Legend",
            "Xref",
            "Authors",
            "Annotations",
            "AnnotationRef",
            "Citations",
            "CitationRef",
            "EvidenceRef");

    private final XmlElement root;
    private final String version;
    private final GlyphMapBuilder sketch;
    private final GpmlNotes notes;
    private final List<XmlElement> glyphs = new ArrayList<>();
    private final boolean own;
    private final boolean kohn;

    /** Members cite a group's GroupId, and lines its GraphId. */
    private final Map<String, String> groupIds = new HashMap<>();

    private final Map<String, List<XmlElement>> states = new HashMap<>();

    public GpmlReader(XmlDocument document, String sourceName, List<Problem> problems) {
        this.root = document.root();
        this.version = document.namespace().replaceFirst("/+$", "").replaceFirst(".*/", "");
        this.sketch =
                new GlyphMapBuilder(root, sourceName, version.startsWith("200") ? OLD_UNITS_PER_PIXEL : 1, problems);
        this.notes = new GpmlNotes(root, sketch);
        root.children()
                .forEach(child -> glyphs.addAll(
                        WRAPPERS.contains(child.name().toLowerCase(Locale.ROOT)) ? child.children() : List.of(child)));
        List<String> keys = root.all("Attribute").stream()
                .map(attribute -> attribute.get("Key"))
                .toList();
        this.own = keys.contains(OwnProperty.INTERPRETATION.key());
        this.kohn = own
                ? !keys.contains(OwnProperty.PATHWAY.key())
                : named(List.of("DataNode")).stream().anyMatch(node -> isNciType(node.get("Type")));
    }

    public GlyphMap read() {
        List<XmlElement> groups = named(List.of("Group"));
        List<String> ids = groups.stream().map(sketch::claim).toList();
        for (int i = 0; i < groups.size(); i++) {
            groupIds.putIfAbsent(groups.get(i).get("GroupId", "elementId"), ids.get(i));
        }
        groupIds.remove("");
        named(List.of("State"))
                .forEach(state -> states.computeIfAbsent(state.get("GraphRef"), id -> new ArrayList<>())
                        .add(state));
        named(BOXES).forEach(this::addBox);
        for (int i = 0; i < groups.size(); i++) {
            addGroup(ids.get(i), groups.get(i));
        }
        named(LINES).forEach(this::addLine);
        states.values().forEach(left -> left.forEach(state -> sketch.remark("States that sit on no box")));
        glyphs.stream()
                .filter(glyph -> !glyph.isAny(BOXES) && !glyph.isAny(LINES) && !glyph.isAny(OTHERS))
                .forEach(glyph -> sketch.remark("<" + glyph.name() + "> elements"));
        GlyphInfo info = notes.ofPathway();
        info = info.withAnnotation(KeptProperty.PATHWAY.in(info.annotation(), kohn ? "" : "true"));
        return sketch.build(("GPML " + version).strip(), kohn, root.get("Name", "title"), info);
    }

    private List<XmlElement> named(List<String> names) {
        return glyphs.stream().filter(glyph -> glyph.isAny(names)).toList();
    }

    private void addBox(XmlElement glyph) {
        XmlElement graphics = glyph.child("Graphics");
        String id = sketch.claim(glyph);
        String element = glyph.is("DataNode") ? "DataNode" : glyph.is("Shape") ? "Shape" : "Label";
        String shape = glyph.is("Shape") ? glyph.get("Type") + graphics.get("ShapeType") : graphics.get("ShapeType");
        String label = shape.equals("mim-phosphorylated") ? "P" : glyph.raw("TextLabel");
        GlyphInfo info = notes.of(glyph);
        String stated = info.get(OwnProperty.TYPE);
        BoxGlyph.Type type = stated != null
                ? BoxGlyph.Type.named(stated)
                : typeOf(element, glyph.is("DataNode") ? glyph.get("Type") : shape);
        info = dressed(info, glyph, element, shape, type);
        List<XmlElement> own = new ArrayList<>(glyph.child("States").children());
        Point centre = sketch.point(graphics, "CenterX", "CenterY");
        own.addAll(Objects.requireNonNullElse(states.remove(id), List.of()));
        String stateLabels = own.stream()
                .map(state -> state.get("TextLabel"))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
        info = stateLabels.isEmpty() ? info : info.with(GlyphInfo.STATES, stateLabels);
        info = glyph.get("aliasRef").isEmpty() ? info : info.with(OwnProperty.COPY_OF.key(), glyph.get("aliasRef"));
        BoxGlyph box = new BoxGlyph(
                id,
                type,
                kohn ? label.strip() : label,
                centre,
                sketch.size(graphics),
                groupIds.get(glyph.get("GroupRef")),
                info);
        sketch.add(box);
        for (XmlElement state : own) {
            XmlElement look = state.child("Graphics");
            sketch.add(new BoxGlyph(
                    sketch.claim(state),
                    BoxGlyph.Type.STATE,
                    state.get("TextLabel"),
                    box.at(new Point(relative(look, "RelX"), relative(look, "RelY"))),
                    sketch.size(look),
                    id,
                    dressed(notes.of(state), state, "State", look.get("ShapeType"), BoxGlyph.Type.STATE)));
        }
    }

    /** With the box's appearance, and what an export needs to write it as it was. */
    private GlyphInfo dressed(GlyphInfo info, XmlElement glyph, String element, String shape, BoxGlyph.Type type) {
        XmlElement graphics = glyph.child("Graphics");
        boolean nci = isNciType(glyph.get("Type"));
        Appearance look = GpmlLooks.ofBox(graphics, shape, info, GpmlLooks.defaults(element, type, nci), sketch);
        Annotation annotation = info.annotation().withAppearance(look);
        if (element.equals("State")) {
            annotation = KeptProperty.TYPE.in(annotation, glyph.get("StateType", "type"));
        } else if (!element.equals("DataNode")) {
            annotation = KeptProperty.ELEMENT.in(annotation, element);
        } else if (!nci) {
            annotation = KeptProperty.TYPE.in(annotation, glyph.get("Type").isEmpty() ? "Unknown" : glyph.get("Type"));
        }
        if (shape.equals("mim-phosphorylated") || shape.equals("mim-interaction")) {
            annotation = KeptProperty.SHAPE_TYPE.in(annotation, shape);
        } else if (!shape.isEmpty() && !nci) {
            Outline outline = GpmlLooks.outline(shape);
            if (outline == null
                    || !GpmlLooks.shapeType(outline).replace(" ", "").equalsIgnoreCase(shape.replace(" ", ""))) {
                sketch.remark("The shape \"" + shape + "\", for which the nearest one is drawn");
            }
        }
        if (!graphics.get("borderColor").equals(graphics.get("textColor")) && !shape.equals("None")) {
            sketch.remark("A border's colour where the text has another");
        }
        return info.withAnnotation(annotation);
    }

    private double relative(XmlElement graphics, String attribute) {
        Double value = sketch.number(graphics, attribute);
        return value == null ? 1 : Math.max(-10, Math.min(10, value));
    }

    private static boolean isNciType(String name) {
        return switch (BoxGlyph.Type.named(name)) {
            case UNKNOWN, GROUP, LABEL, SHAPE, STATE, METABOLITE -> false;
            default -> true;
        };
    }

    /** From the type of a node, or the shape of a shape. */
    static BoxGlyph.Type typeOf(String element, String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        if (element.equals("DataNode")) {
            boolean known = isNciType(name) || lower.equals("metabolite");
            return known
                    ? BoxGlyph.Type.named(name)
                    : PROCESSES.contains(lower) ? BoxGlyph.Type.CONCEPTUAL : BoxGlyph.Type.ENTITY;
        }
        return element.equals("Label")
                ? BoxGlyph.Type.LABEL
                : switch (lower) {
                    case "mim-degradation", "degradation" -> BoxGlyph.Type.SINK;
                    case "mim-phosphorylated" -> BoxGlyph.Type.MODIFIER;
                    case "mim-interaction" -> BoxGlyph.Type.COPY;
                    default -> BoxGlyph.Type.SHAPE;
                };
    }

    private void addGroup(String id, XmlElement group) {
        GlyphInfo info = notes.of(group);
        String style = Objects.requireNonNullElse(info.get(OwnProperty.OUTLINE), group.get("Style", "type"));
        boolean complex = group.get("Style", "type").toLowerCase(Locale.ROOT).endsWith("complex");
        String stated = info.get(OwnProperty.TYPE);
        boolean usual = style.equals(GpmlWriter.USUAL_STYLE) || (complex && kohn && !own);
        if (!usual) {
            Annotation annotation = info.annotation().withAppearance(GpmlLooks.ofGroup(style));
            annotation = KeptProperty.TEXT_LABEL.in(annotation, group.get("TextLabel"));
            info = info.withAnnotation(KeptProperty.TYPE.in(annotation, style.isEmpty() ? "None" : style));
        }
        sketch.add(new BoxGlyph(
                id,
                stated != null ? BoxGlyph.Type.named(stated) : complex ? BoxGlyph.Type.COMPLEX : BoxGlyph.Type.GROUP,
                group.get("TextLabel"),
                null,
                new Size(0, 0),
                groupIds.get(group.get("GroupRef")),
                info));
    }

    private void addLine(XmlElement line) {
        String id = sketch.claim(line);
        XmlElement graphics = line.child("Graphics");
        XmlElement holder = line.all("Waypoints").isEmpty() ? graphics : line.child("Waypoints");
        GlyphInfo info = notes.of(line);
        List<String> inTrans = List.of(
                Objects.requireNonNullElse(info.get(OwnProperty.IN_TRANS), "-").split(" ", -1));
        List<Anchor> anchors = holder.all("Anchor").stream()
                .map(anchor -> sketch.anchor(
                        anchor,
                        inTrans.contains(GlyphMapBuilder.idOf(anchor)) ? Anchor.Type.IN_TRANS : anchorType(anchor)))
                .toList();
        LineGlyph.Course course = switch (graphics.get("ConnectorType").toLowerCase(Locale.ROOT)) {
            case "elbow" -> LineGlyph.Course.ELBOW;
            case "curved" -> LineGlyph.Course.CURVED;
            default -> LineGlyph.Course.DIRECT;
        };
        List<XmlElement> points = holder.all("Point");
        if (points.size() > 2
                && !kohn
                && course == LineGlyph.Course.DIRECT
                && !graphics.get("ConnectorType").equalsIgnoreCase("Segmented")) {
            // PathVisio leaves the corners in the file when a line is made straight.
            points = List.of(points.get(0), points.get(points.size() - 1));
        }
        Appearance look = GpmlLooks.stroke(graphics, info, LINE_Z, sketch);
        boolean solid = look.lineStyle() == null
                && (!kohn || (own && !graphics.get("LineStyle").isEmpty()));
        Annotation annotation = info.annotation().withAppearance(solid ? look.withLineStyle(LineStyle.SOLID) : look);
        annotation = KeptProperty.GROUP.in(annotation, groupIds.get(line.get("GroupRef")));
        annotation = KeptProperty.ELEMENT.in(annotation, line.is("GraphicalLine") ? "GraphicalLine" : "");
        List<GlyphEnd> ends = ends(points, info.get(OwnProperty.HEADS));
        sketch.addStroke(line, id, points, course, anchors, info.withAnnotation(annotation), ends);
    }

    /** What our own export said that the heads mean holds until they are changed. */
    private List<GlyphEnd> ends(List<XmlElement> points, @Nullable String stated) {
        if (points.size() < 2) {
            return List.of();
        }
        List<XmlElement> outer = List.of(points.get(0), points.get(points.size() - 1));
        List<String> names = outer.stream()
                .map(point -> point.get("ArrowHead", "Head"))
                .map(name -> name.isEmpty() ? "Line" : name)
                .toList();
        List<String> heads = stated == null ? List.of() : List.of(stated.split(" ", -1));
        boolean holds = heads.size() == 4 && heads.subList(2, 4).equals(names);
        List<GlyphEnd> ends = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            GlyphEnd end = sketch.terminal(outer.get(i));
            Arrowhead tip = holds ? Arrowhead.named(heads.get(i)) : end.tip();
            boolean standIn = tip != end.tip() && tip.inPathVisio() == end.tip();
            ends.add(end.withHead(tip, standIn || (kohn && !own) ? "" : GpmlWriter.headName(names.get(i))));
        }
        return ends;
    }

    private static Anchor.Type anchorType(XmlElement anchor) {
        return switch (anchor.get("Shape", "shapeType").toLowerCase(Locale.ROOT)) {
            case "circle" -> Anchor.Type.DOT;
            case "intermolecular" -> Anchor.Type.IN_TRANS;
            default -> Anchor.Type.INVISIBLE;
        };
    }
}
