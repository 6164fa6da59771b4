package org.mimcanvas.translator.formats.gpml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.Size;
import org.mimcanvas.translator.formats.glyphs.Anchor;
import org.mimcanvas.translator.formats.glyphs.BoxGlyph;
import org.mimcanvas.translator.formats.glyphs.GlyphEnd;
import org.mimcanvas.translator.formats.glyphs.GlyphMap;
import org.mimcanvas.translator.formats.xml.GlyphMapBuilder;
import org.mimcanvas.translator.formats.xml.XmlDocument;
import org.mimcanvas.translator.formats.xml.XmlElement;

/** Reads GPML 2007 to 2021. Their differences are mostly of spelling, so each lookup tries every name in turn. */
public final class GpmlReader {
    private static final double OLD_UNITS_PER_PIXEL = 15;
    private static final Set<String> PROCESSES = Set.of("pathway", "disease", "phenotype", "event");
    private static final Set<String> WRAPPERS =
            Set.of("datanodes", "interactions", "graphicallines", "labels", "shapes", "groups", "states");

    private final XmlElement root;
    private final String version;
    private final GlyphMapBuilder sketch;
    private final GpmlNotes notes;
    private final List<XmlElement> glyphs = new ArrayList<>();
    /** Members cite a group's GroupId, and lines its GraphId. */
    private final Map<String, String> groupIds = new HashMap<>();

    private final Map<String, List<XmlElement>> states = new HashMap<>();
    private final Map<String, String> ownersOfStates = new HashMap<>();
    private boolean kohn;
    private int outlines;

    public GpmlReader(XmlDocument document, String sourceName, List<Problem> problems) {
        this.root = document.root();
        this.version = document.namespace().replaceFirst("/+$", "").replaceFirst(".*/", "");
        boolean oldUnits = version.startsWith("200");
        this.sketch = new GlyphMapBuilder(root, sourceName, oldUnits ? OLD_UNITS_PER_PIXEL : 1, problems);
        this.notes = new GpmlNotes(root);
        root.children().forEach(child -> glyphs.addAll(unwrapped(child)));
    }

    public GlyphMap read() {
        List<XmlElement> groups =
                glyphs.stream().filter(glyph -> glyph.is("Group")).toList();
        List<String> ids = groups.stream().map(sketch::claim).toList();
        for (int i = 0; i < groups.size(); i++) {
            groupIds.putIfAbsent(groups.get(i).get("GroupId", "elementId"), ids.get(i));
        }
        groupIds.remove("");
        glyphs.stream().filter(glyph -> glyph.is("State")).forEach(state -> addState(state.get("GraphRef"), state));
        glyphs.stream()
                .filter(glyph -> Stream.of("DataNode", "Label", "Link", "Shape").anyMatch(glyph::is))
                .forEach(this::addBox);
        for (int i = 0; i < groups.size(); i++) {
            addGroup(ids.get(i), groups.get(i));
        }
        glyphs.stream()
                .filter(glyph ->
                        Stream.of("Line", "Interaction", "GraphicalLine").anyMatch(glyph::is))
                .forEach(this::addLine);
        if (outlines > 0) {
            sketch.remark("Shapes, such as compartments, keep their text but not their outlines (" + outlines + ").");
        }
        return sketch.build(("GPML " + version).strip(), kohn, root.get("Name", "title"), notes.ofPathway());
    }

    private static List<XmlElement> unwrapped(XmlElement element) {
        return WRAPPERS.contains(element.name().toLowerCase(Locale.ROOT)) ? element.children() : List.of(element);
    }

    private void addState(String owner, XmlElement state) {
        states.computeIfAbsent(owner, id -> new ArrayList<>()).add(state);
        ownersOfStates.put(GlyphMapBuilder.idOf(state), owner);
    }

    private void addBox(XmlElement glyph) {
        XmlElement graphics = glyph.child("Graphics");
        String id = sketch.claim(glyph);
        glyph.child("States").children().forEach(state -> addState(id, state));
        String shape = glyph.is("Shape") ? glyph.get("Type") + graphics.get("ShapeType") : "";
        String label = shape.equals("mim-phosphorylated") ? "P" : glyph.get("TextLabel");
        BoxGlyph.Type type = glyph.is("DataNode") ? nodeType(glyph.get("Type")) : shapeType(shape);
        outlines += glyph.is("Shape") && type == BoxGlyph.Type.LABEL ? 1 : 0;
        List<XmlElement> own = states.getOrDefault(id, List.of());
        String stateLabels = own.stream()
                .map(state -> state.get("TextLabel"))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
        BoxGlyph box = new BoxGlyph(
                id,
                type,
                label,
                sketch.point(graphics, "CenterX", "CenterY"),
                sketch.size(graphics),
                groupIds.get(glyph.get("GroupRef")),
                notes.of(glyph, stateLabels));
        sketch.add(box);
        for (XmlElement state : own) {
            Point at = box.at(new Point(relative(state, "RelX"), relative(state, "RelY")));
            sketch.add(new BoxGlyph(
                    sketch.claim(state),
                    BoxGlyph.Type.LABEL,
                    state.get("TextLabel"),
                    at,
                    sketch.size(state.child("Graphics")),
                    null,
                    notes.of(state, "")));
        }
    }

    private double relative(XmlElement state, String attribute) {
        Double value = sketch.number(state.child("Graphics"), attribute);
        return value == null ? 1 : Math.max(-10, Math.min(10, value));
    }

    private BoxGlyph.Type nodeType(String name) {
        BoxGlyph.Type type = BoxGlyph.Type.named(name);
        return switch (type) {
            case UNKNOWN, GROUP, LABEL ->
                PROCESSES.contains(name.toLowerCase(Locale.ROOT)) ? BoxGlyph.Type.CONCEPTUAL : BoxGlyph.Type.ENTITY;
            case METABOLITE -> type;
            default -> {
                kohn = true;
                yield type;
            }
        };
    }

    private static BoxGlyph.Type shapeType(String shape) {
        return switch (shape.toLowerCase(Locale.ROOT)) {
            case "mim-degradation", "degradation" -> BoxGlyph.Type.SINK;
            case "mim-phosphorylated" -> BoxGlyph.Type.MODIFIER;
            case "mim-interaction" -> BoxGlyph.Type.COPY;
            default -> BoxGlyph.Type.LABEL;
        };
    }

    private void addGroup(String id, XmlElement group) {
        boolean complex = group.get("Style", "type").toLowerCase(Locale.ROOT).endsWith("complex");
        sketch.add(new BoxGlyph(
                id,
                complex ? BoxGlyph.Type.COMPLEX : BoxGlyph.Type.GROUP,
                group.get("TextLabel"),
                null,
                new Size(0, 0),
                groupIds.get(group.get("GroupRef")),
                notes.of(group, "")));
    }

    private void addLine(XmlElement line) {
        String id = sketch.claim(line);
        XmlElement graphics = line.child("Graphics");
        XmlElement holder = line.all("Waypoints").isEmpty() ? graphics : line.child("Waypoints");
        List<Anchor> anchors = holder.all("Anchor").stream()
                .map(anchor -> sketch.anchor(anchor, anchorType(anchor)))
                .toList();
        boolean elbow = Stream.of("Elbow", "Curved").anyMatch(graphics.get("ConnectorType")::equalsIgnoreCase);
        sketch.addStroke(line, id, holder.all("Point"), elbow, anchors, notes.of(line, ""), this::terminal);
    }

    /** A line that ends on a state ends on the state's owner. */
    private GlyphEnd terminal(XmlElement point) {
        GlyphEnd end = sketch.terminal(point);
        String owner = ownersOfStates.get(end.ref());
        return owner == null ? end : new GlyphEnd(end.point(), end.tip(), owner, null);
    }

    private static Anchor.Type anchorType(XmlElement anchor) {
        return switch (anchor.get("Shape", "shapeType").toLowerCase(Locale.ROOT)) {
            case "circle" -> Anchor.Type.DOT;
            case "intermolecular" -> Anchor.Type.IN_TRANS;
            default -> Anchor.Type.INVISIBLE;
        };
    }
}
