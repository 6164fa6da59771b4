package org.mimcanvas.translator.formats.xml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Decimals;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.Size;
import org.mimcanvas.translator.formats.glyphs.Anchor;
import org.mimcanvas.translator.formats.glyphs.Arrowhead;
import org.mimcanvas.translator.formats.glyphs.BoxGlyph;
import org.mimcanvas.translator.formats.glyphs.GlyphEnd;
import org.mimcanvas.translator.formats.glyphs.GlyphInfo;
import org.mimcanvas.translator.formats.glyphs.GlyphMap;
import org.mimcanvas.translator.formats.glyphs.LineGlyph;
import org.mimcanvas.translator.formats.glyphs.OwnProperty;

/** What the readers of both formats share: numbers, colours, points, and ids that are missing or used twice. */
public final class GlyphMapBuilder {
    private static final double MAX_COORDINATE = 1e8;
    private static final Size USUAL_SIZE = new Size(60, 20);
    private static final Pattern HEX_COLOR = Pattern.compile("#?(\\p{XDigit}{6})(\\p{XDigit}{2})?");

    private static final Map<String, String> COLOR_NAMES = Map.ofEntries(
            Map.entry("aqua", "00ffff"),
            Map.entry("black", "000000"),
            Map.entry("blue", "0000ff"),
            Map.entry("fuchsia", "ff00ff"),
            Map.entry("gray", "808080"),
            Map.entry("green", "008000"),
            Map.entry("lime", "00ff00"),
            Map.entry("maroon", "800000"),
            Map.entry("navy", "000080"),
            Map.entry("olive", "808000"),
            Map.entry("purple", "800080"),
            Map.entry("red", "ff0000"),
            Map.entry("silver", "c0c0c0"),
            Map.entry("teal", "008080"),
            Map.entry("white", "ffffff"),
            Map.entry("yellow", "ffff00"));

    private final String sourceName;
    private final double unitsPerPixel;
    private final List<Problem> problems;
    private final Set<String> declared = new HashSet<>();
    private final Set<String> taken = new HashSet<>();
    private final List<BoxGlyph> boxes = new ArrayList<>();
    private final List<LineGlyph> strokes = new ArrayList<>();
    private final Map<String, Integer> remarks = new LinkedHashMap<>();
    private int generated;

    public GlyphMapBuilder(XmlElement root, String sourceName, double unitsPerPixel, List<Problem> problems) {
        this.sourceName = sourceName;
        this.unitsPerPixel = unitsPerPixel;
        this.problems = problems;
        declare(root);
    }

    private void declare(XmlElement element) {
        declared.add(idOf(element));
        element.children().forEach(this::declare);
    }

    public static String idOf(XmlElement element) {
        return element.get("visId", "GraphId", "elementId");
    }

    /** The element's own id, or a new one if it has none or an earlier element took it. */
    public String claim(XmlElement element) {
        String id = idOf(element);
        if (!id.isEmpty() && taken.add(id)) {
            return id;
        }
        if (!id.isEmpty()) {
            warn(element, "the id \"" + id + "\" is used twice. Lines are attached to the first that has it.");
        }
        do {
            id = element.name().toLowerCase(Locale.ROOT) + ++generated;
        } while (declared.contains(id));
        return id;
    }

    public void add(BoxGlyph box) {
        boxes.add(box);
        requireRoom();
    }

    /** A line needs two points. */
    public void addStroke(
            XmlElement line,
            String id,
            List<XmlElement> points,
            LineGlyph.Course course,
            List<Anchor> anchors,
            GlyphInfo info,
            List<GlyphEnd> ends) {
        if (points.size() < 2) {
            problems.add(Problem.error(at(line) + "a line has fewer than two points, so it is left out.", id));
            return;
        }
        List<Point> waypoints =
                points.subList(1, points.size() - 1).stream().map(this::point).toList();
        GlyphEnd first = ends.get(0);
        GlyphEnd last = ends.get(ends.size() - 1);
        strokes.add(new LineGlyph(id, first, last, waypoints, course, anchors, info));
        requireRoom();
    }

    private void requireRoom() {
        if (boxes.size() + strokes.size() > Limits.ELEMENTS) {
            throw new LimitException(sourceName + " has more than the limit of 100,000 elements.");
        }
    }

    public GlyphEnd terminal(XmlElement point) {
        Double x = number(point, "relX");
        Double y = number(point, "relY");
        Arrowhead tip = Arrowhead.named(point.get("arrowHead", "Head"));
        String ref = point.reference("visRef", "GraphRef", "elementRef");
        return new GlyphEnd(point(point), tip, ref, x == null || y == null ? null : new Point(x, y));
    }

    public Anchor anchor(XmlElement element, Anchor.Type type) {
        double position = Objects.requireNonNullElse(number(element, "position"), 0.5);
        return new Anchor(claim(element), type, Math.max(0, Math.min(1, position)));
    }

    private Point point(XmlElement point) {
        return Objects.requireNonNullElse(point(point, "x", "y"), new Point(0, 0));
    }

    public @Nullable Point point(XmlElement element, String first, String second) {
        Double x = number(element, first);
        Double y = number(element, second);
        return x == null || y == null ? null : new Point(x / unitsPerPixel, y / unitsPerPixel);
    }

    public Size size(XmlElement element) {
        Point size = point(element, "width", "height");
        return size == null ? USUAL_SIZE : new Size(Math.abs(size.x()), Math.abs(size.y()));
    }

    public @Nullable Double number(XmlElement element, String attribute) {
        String text = element.get(attribute);
        try {
            Double number = text.isEmpty() ? null : Decimals.parse(text);
            if (number != null && Math.abs(number) > MAX_COORDINATE) {
                throw new NumberFormatException("is too large");
            }
            return number;
        } catch (NumberFormatException e) {
            problems.add(Problem.error(
                    at(element) + attribute + "=\"" + text + "\" " + e.getMessage() + ". It is ignored."));
            return null;
        }
    }

    /** Black is left to the theme. */
    private static @Nullable String ink(String text) {
        String color = color(text);
        return "#000000".equals(color) ? null : color;
    }

    public static @Nullable String color(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        Matcher hex = HEX_COLOR.matcher(COLOR_NAMES.getOrDefault(lower, lower));
        return hex.matches() ? "#" + hex.group(1) : null;
    }

    public static GlyphInfo info(
            XmlElement element, String color, List<String> notes, List<String> references, List<String> databaseIds) {
        Map<String, String> properties = new HashMap<>();
        for (XmlElement child : element.children()) {
            if (child.is("GenericProperty") || child.is("Attribute") || child.is("Property")) {
                properties.put(child.get("key"), child.raw("value"));
            }
        }
        String listed = properties.get(OwnProperty.DATABASE_IDS.key());
        List<String> ids = listed == null ? databaseIds : listed.lines().toList();
        String cited = properties.get(OwnProperty.REFERENCES.key());
        Annotation annotation = new Annotation(
                ink(properties.getOrDefault(OwnProperty.COLOR.key(), color)),
                String.join("\n\n", notes),
                cited == null ? references : cited.lines().toList(),
                ids,
                Map.of());
        return new GlyphInfo(annotation, Map.copyOf(properties));
    }

    /** Counts one more of something that cannot be kept. */
    public void remark(String what) {
        remarks.merge(what, 1, Integer::sum);
    }

    public void warn(XmlElement element, String message) {
        problems.add(Problem.warning(at(element) + message));
    }

    private String at(XmlElement element) {
        return sourceName + ":" + element.line() + ": ";
    }

    public GlyphMap build(String format, boolean kohn, String title, GlyphInfo info) {
        return new GlyphMap(
                format,
                kohn,
                title,
                info,
                boxes,
                strokes,
                remarks.entrySet().stream()
                        .map(each -> each.getKey() + " (" + each.getValue() + ").")
                        .toList());
    }
}
