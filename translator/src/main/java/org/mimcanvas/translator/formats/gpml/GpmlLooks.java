package org.mimcanvas.translator.formats.gpml;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Appearance;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.Lettering;
import org.mimcanvas.model.diagram.LineStyle;
import org.mimcanvas.model.diagram.Outline;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.translator.formats.glyphs.BoxGlyph;
import org.mimcanvas.translator.formats.glyphs.GlyphInfo;
import org.mimcanvas.translator.formats.glyphs.OwnProperty;
import org.mimcanvas.translator.formats.xml.GlyphMapBuilder;
import org.mimcanvas.translator.formats.xml.XmlElement;
import org.mimcanvas.translator.formats.xml.XmlText;

/** Outlines, fills, line styles and fonts, from GPML's attributes and back. What is usual for an element stays null. */
final class GpmlLooks {
    static final String DOUBLE_LINE = "org.pathvisio.DoubleLineProperty";

    private static final String WHITE = "#ffffff";
    private static final String GROUP_TINT = "#f8f8f0";
    private static final double FONT_SIZE = 12;

    private static final Map<Outline, String> SHAPE_TYPES = new EnumMap<>(Map.ofEntries(
            Map.entry(Outline.NONE, "None"),
            Map.entry(Outline.RECTANGLE, "Rectangle"),
            Map.entry(Outline.ROUNDED_RECTANGLE, "RoundedRectangle"),
            Map.entry(Outline.OVAL, "Oval"),
            Map.entry(Outline.TRIANGLE, "Triangle"),
            Map.entry(Outline.PENTAGON, "Pentagon"),
            Map.entry(Outline.HEXAGON, "Hexagon"),
            Map.entry(Outline.OCTAGON, "Octagon"),
            Map.entry(Outline.ARC, "Arc"),
            Map.entry(Outline.BRACE, "Brace"),
            Map.entry(Outline.MITOCHONDRION, "Mitochondria"),
            Map.entry(Outline.ENDOPLASMIC_RETICULUM, "Endoplasmic Reticulum"),
            Map.entry(Outline.SARCOPLASMIC_RETICULUM, "Sarcoplasmic Reticulum"),
            Map.entry(Outline.GOLGI_APPARATUS, "Golgi Apparatus"),
            Map.entry(Outline.DEGRADATION, "mim-degradation")));

    /** Before GPML 2021, PathVisio draws these with a thick double line, whatever the file says. */
    private static final Set<String> OLD_MEMBRANES =
            Set.of("cell", "organelle", "membrane", "cella", "nucleus", "organa", "organb", "organc", "vesicle");

    /** Older and newer names, each with the outline that PathVisio draws for it or the nearest one. */
    private static final Map<String, Outline> OUTLINES = new HashMap<>();

    static {
        SHAPE_TYPES.forEach((outline, name) -> OUTLINES.put(key(name), outline));
        Stream.of("cell", "organelle", "membrane", "membraneregion", "cytosolregion", "extracellularregion")
                .forEach(name -> OUTLINES.put(name, Outline.ROUNDED_RECTANGLE));
        Stream.of(
                        "cella",
                        "nucleus",
                        "nucleolus",
                        "organa",
                        "organb",
                        "organc",
                        "vesicle",
                        "lysosome",
                        "vacuole",
                        "miminteraction")
                .forEach(name -> OUTLINES.put(name, Outline.OVAL));
        Stream.of("proteincomplex", "ribosome").forEach(name -> OUTLINES.put(name, Outline.HEXAGON));
        OUTLINES.put("degradation", Outline.DEGRADATION);
        OUTLINES.put("mimphosphorylated", Outline.NONE);
    }

    /**
     * An element's look where it has none of its own, and what PathVisio shows where the file says nothing.
     *
     * @param z null where the two programs stack it differently, and so it is always kept
     */
    record Defaults(
            Outline usual,
            Outline unstated,
            @Nullable String usualFill,
            String unstatedFill,
            @Nullable Integer z) {}

    private GpmlLooks() {}

    /** A node has one of the NCI's types, and is drawn as Kohn draws it, or it is drawn as in PathVisio. */
    static Defaults defaults(String element, BoxGlyph.Type type, boolean nci) {
        return switch (element) {
            case "Label" -> new Defaults(Outline.NONE, Outline.NONE, Appearance.NO_FILL, Appearance.NO_FILL, null);
            case "Shape" ->
                new Defaults(Outline.RECTANGLE, Outline.RECTANGLE, Appearance.NO_FILL, Appearance.NO_FILL, 0x800);
            case "State" -> new Defaults(Outline.OVAL, Outline.RECTANGLE, WHITE, WHITE, null);
            default -> {
                Outline usual = switch (type) {
                    case CONCEPTUAL -> Outline.RECTANGLE;
                    case MODIFIER -> Outline.NONE;
                    case SINK -> Outline.DEGRADATION;
                    case COPY -> Outline.OVAL;
                    default -> Outline.ROUNDED_RECTANGLE;
                };
                String fill = type == BoxGlyph.Type.MODIFIER
                        ? Appearance.NO_FILL
                        : type == BoxGlyph.Type.COPY ? "#000000" : WHITE;
                yield new Defaults(usual, nci ? usual : Outline.RECTANGLE, nci ? fill : null, WHITE, 0x8000);
            }
        };
    }

    static @Nullable Outline outline(String shapeType) {
        return OUTLINES.get(key(shapeType));
    }

    /** PathVisio has no octagon. */
    static String shapeType(Outline outline) {
        return requireNonNull(SHAPE_TYPES.get(outline == Outline.OCTAGON ? Outline.HEXAGON : outline));
    }

    static Appearance ofBox(
            XmlElement graphics, String shapeType, GlyphInfo info, Defaults defaults, GlyphMapBuilder numbers) {
        Outline outline = Objects.requireNonNullElse(
                outline(Objects.requireNonNullElse(info.get(OwnProperty.OUTLINE), shapeType)), defaults.unstated());
        String given = graphics.get("FillColor");
        boolean clear =
                given.equalsIgnoreCase("Transparent") || (given.length() >= 8 && given.matches("#?\\p{XDigit}{6}00"));
        String fill = clear
                ? Appearance.NO_FILL
                : Objects.requireNonNullElse(GlyphMapBuilder.color(given), defaults.unstatedFill());
        Appearance border = stroke(graphics, info, defaults.z(), numbers);
        if (OLD_MEMBRANES.contains(key(shapeType))
                && graphics.get("borderWidth", "borderStyle").isEmpty()) {
            border = border.withLineStyle(LineStyle.DOUBLE).withLineWidth(3.0);
        }
        return border.withOutline(outline == defaults.usual() ? null : outline)
                .withFill(
                        fill.equals(defaults.usualFill()) || (given.isEmpty() && defaults.usualFill() != null)
                                ? null
                                : fill)
                .withLettering(lettering(graphics, numbers))
                .withRotation(rotation(graphics, numbers));
    }

    static Appearance stroke(XmlElement graphics, GlyphInfo info, @Nullable Integer usualZ, GlyphMapBuilder numbers) {
        String style = graphics.get("LineStyle", "borderStyle").toLowerCase(Locale.ROOT);
        Double width = numbers.number(
                graphics,
                graphics.get("LineThickness").isEmpty()
                        ? graphics.get("lineWidth").isEmpty() ? "borderWidth" : "lineWidth"
                        : "LineThickness");
        Double z = numbers.number(graphics, "ZOrder");
        boolean twice =
                style.equals("double") || "Double".equals(info.properties().get(DOUBLE_LINE));
        return Appearance.USUAL
                .withLineStyle(
                        twice
                                ? LineStyle.DOUBLE
                                : style.equals("broken") || style.equals("dashed") ? LineStyle.DASHED : null)
                .withLineWidth(width == null || width == 1 ? null : Double.valueOf(Math.max(0, Math.min(width, 100))))
                .withZ(z == null || Objects.equals(z.intValue(), usualZ) ? null : Integer.valueOf(z.intValue()));
    }

    static Appearance ofGroup(String style) {
        Appearance framed = Appearance.USUAL.withOutline(Outline.RECTANGLE).withFill(GROUP_TINT);
        return switch (style.toLowerCase(Locale.ROOT)) {
            case "complex" -> framed.withOutline(Outline.OCTAGON).withLineStyle(LineStyle.SOLID);
            case "pathway" -> framed.withFill("#f3fff3");
            case "", "none" -> framed;
            default -> Appearance.USUAL.withOutline(Outline.NONE);
        };
    }

    private static Lettering lettering(XmlElement graphics, GlyphMapBuilder numbers) {
        Point scaled = numbers.point(graphics, "FontSize", "FontSize");
        String family = graphics.get("FontName");
        // PathVisio always writes the size, and leaves out its own default, which is the top.
        String vertical = graphics.get("Valign").isEmpty() && scaled != null ? "Top" : graphics.get("Valign");
        return new Lettering(
                scaled == null || scaled.x() == FONT_SIZE
                        ? null
                        : Double.valueOf(Math.max(1, Math.min(scaled.x(), 500))),
                graphics.get("FontWeight").equalsIgnoreCase("Bold"),
                graphics.get("FontStyle").equalsIgnoreCase("Italic"),
                graphics.get("FontDecoration").equalsIgnoreCase("Underline"),
                graphics.get("FontStrikethru").equalsIgnoreCase("Strikethru"),
                family.equals("Arial") ? "" : family,
                keyword(graphics.get("Align", "hAlign"), Lettering.Align.CENTER),
                keyword(vertical, Lettering.VerticalAlign.MIDDLE));
    }

    private static double rotation(XmlElement graphics, GlyphMapBuilder numbers) {
        int quarters = List.of("Top", "Right", "Bottom", "Left").indexOf(graphics.get("Rotation"));
        double degrees = quarters >= 0
                ? 90 * quarters
                : Math.toDegrees(Objects.requireNonNullElse(numbers.number(graphics, "Rotation"), 0.0));
        return Math.rint(degrees % 360 * 1e6) / 1e6 + 0.0;
    }

    /** Adds to an open Graphics element. A state has no font, and only a shape can be turned. */
    static void writeBox(XmlText xml, String element, Appearance look, String shapeType, Defaults defaults) {
        String fill = look.fill() != null ? look.fill() : Objects.requireNonNullElse(defaults.usualFill(), WHITE);
        if (!element.equals("State")) {
            Lettering text = look.lettering();
            xml.attribute("FontName", text.family().isEmpty() ? null : text.family())
                    .attribute("FontWeight", text.bold() ? "Bold" : null)
                    .attribute("FontStyle", text.italic() ? "Italic" : null)
                    .attribute("FontDecoration", text.underline() ? "Underline" : null)
                    .attribute("FontStrikethru", text.struck() ? "Strikethru" : null)
                    .attribute("FontSize", Math.rint(Objects.requireNonNullElse(text.size(), FONT_SIZE)))
                    .attribute("Align", text.align() == Lettering.Align.CENTER ? null : Keywords.asTitle(text.align()))
                    .attribute("Valign", Keywords.asTitle(text.verticalAlign()));
        }
        xml.attribute("ShapeType", shapeType)
                .attribute(
                        "FillColor",
                        fill.equals(defaults.unstatedFill()) && (look.fill() == null || defaults.usualFill() == null)
                                ? null
                                : fill.equals(Appearance.NO_FILL) ? "Transparent" : fill.substring(1));
        if (element.equals("Shape")) {
            xml.attribute("Rotation", Math.toRadians(look.rotation()));
        }
        writeStroke(xml, look, defaults.z());
    }

    static void writeStroke(XmlText xml, Appearance look, @Nullable Integer usualZ) {
        Integer z = look.z() != null ? look.z() : usualZ;
        xml.attribute("ZOrder", z == null ? null : z.toString())
                .attribute("LineThickness", Objects.requireNonNullElse(look.lineWidth(), 1.0))
                .attribute(
                        "LineStyle",
                        look.lineStyle() == LineStyle.DASHED
                                ? "Broken"
                                : look.lineStyle() == LineStyle.SOLID ? "Solid" : null);
    }

    private static <E extends Enum<E>> E keyword(String text, E otherwise) {
        return Stream.of(otherwise.getDeclaringClass().getEnumConstants())
                .filter(constant -> constant.name().equalsIgnoreCase(text))
                .findAny()
                .orElse(otherwise);
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replace(" ", "").replace("-", "");
    }
}
