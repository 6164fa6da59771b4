package org.mimcanvas.translator.formats.mimml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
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
import org.mimcanvas.translator.formats.xml.Citation;
import org.mimcanvas.translator.formats.xml.DatabaseEntry;
import org.mimcanvas.translator.formats.xml.GlyphMapBuilder;
import org.mimcanvas.translator.formats.xml.XmlElement;

/** Reads MIMML, including the drafts that have an element for each type of glyph, or anchors inside their lines. */
public final class MimmlReader {
    private final XmlElement root;
    private final GlyphMapBuilder sketch;
    private final Map<String, XmlElement> anchors = new LinkedHashMap<>();
    private final Map<String, XmlElement> crossReferences = new HashMap<>();

    public MimmlReader(XmlElement root, String sourceName, List<Problem> problems) {
        this.root = root;
        this.sketch = new GlyphMapBuilder(root, sourceName, 1, problems);
    }

    public GlyphMap read() {
        XmlElement bio = root.child("MimBio");
        bio.children().forEach(entry -> crossReferences.put(GlyphMapBuilder.idOf(entry), entry));
        List<XmlElement> lines = new ArrayList<>();
        for (XmlElement glyph : root.children()) {
            if (glyph.is("InteractionGlyph")) {
                lines.add(glyph);
            } else if (glyph.is("Anchor") || isDot(glyph)) {
                anchors.putIfAbsent(GlyphMapBuilder.idOf(glyph), glyph);
            } else if (glyph.is("Group")) {
                sketch.add(new BoxGlyph(
                        sketch.claim(glyph), BoxGlyph.Type.GROUP, "", null, new Size(0, 0), null, info(glyph)));
            } else if (glyph.name().toLowerCase(Locale.ROOT).endsWith("glyph")) {
                addBox(glyph);
            } else if (Stream.of("Comment", "GenericProperty", "mimBioRef", "MimBio")
                    .noneMatch(glyph::is)) {
                sketch.warn(glyph, "<" + glyph.name() + "> is not part of MIMML, and is left out.");
            }
        }
        lines.forEach(this::addLine);
        anchors.values().stream()
                .filter(MimmlReader::isDot)
                .forEach(dot -> sketch.warn(dot, "a dot lies on no line, and is left out."));
        String title =
                bio.child("title").text() + bio.child("Dataset").child("title").text();
        return sketch.build("MIMML", true, title, info(root, credits(bio), List.of()));
    }

    private static String typeOf(XmlElement glyph) {
        String type = glyph.get("type", "entityType", "anchorType");
        if (!type.isEmpty()) {
            return type;
        }
        String shorter = glyph.name().replaceFirst("EntityGlyph$", "");
        return BoxGlyph.Type.named(shorter) != BoxGlyph.Type.UNKNOWN
                ? shorter
                : glyph.name().replaceFirst("Glyph$", "");
    }

    private static boolean isDot(XmlElement glyph) {
        String type = typeOf(glyph).toLowerCase(Locale.ROOT);
        return type.startsWith("explicitcomplex") || type.startsWith("outcome");
    }

    private void addBox(XmlElement glyph) {
        String label = glyph.get("displayName");
        sketch.add(new BoxGlyph(
                sketch.claim(glyph),
                BoxGlyph.Type.named(typeOf(glyph)),
                label,
                sketch.point(glyph, "centerX", "centerY"),
                sketch.size(glyph),
                glyph.reference("groupRef"),
                info(glyph)));
    }

    private void addLine(XmlElement line) {
        String id = sketch.claim(line);
        List<XmlElement> marks = new ArrayList<>(line.all("Anchor"));
        line.texts("anchorRef").stream()
                .map(anchors::remove)
                .filter(Objects::nonNull)
                .forEach(marks::add);
        GlyphInfo info = info(line, List.of(), marks);
        String connector = info.properties().getOrDefault("ConnectorType", "Elbow");
        LineGlyph.Course course = switch (connector.toLowerCase(Locale.ROOT)) {
            case "straight", "segmented" -> LineGlyph.Course.DIRECT;
            case "curved" -> LineGlyph.Course.CURVED;
            default -> LineGlyph.Course.ELBOW;
        };
        List<Anchor> places = marks.stream()
                .map(mark -> sketch.anchor(mark, anchorType(mark)))
                .toList();
        List<XmlElement> points = line.all("Point");
        List<GlyphEnd> ends = points.size() < 2
                ? List.of()
                : List.of(end(points.get(0), info, 0), end(points.get(points.size() - 1), info, 1));
        sketch.addStroke(line, id, points, course, places, info, ends);
    }

    /** Our own export names a head that MIMML lacks in a property, which holds while the end is bare. */
    private GlyphEnd end(XmlElement point, GlyphInfo info, int index) {
        GlyphEnd end = sketch.terminal(point);
        String[] stated =
                Objects.requireNonNullElse(info.get(OwnProperty.HEADS), "").split(" ", -1);
        Arrowhead meant = stated.length == 4 ? Arrowhead.named(stated[index]) : Arrowhead.BARE;
        return end.tip() == Arrowhead.BARE && meant.isForeign() ? end.withHead(meant, "") : end;
    }

    private static Anchor.Type anchorType(XmlElement mark) {
        if (isDot(mark)) {
            return Anchor.Type.DOT;
        }
        return typeOf(mark).toLowerCase(Locale.ROOT).startsWith("intrans")
                ? Anchor.Type.IN_TRANS
                : Anchor.Type.INVISIBLE;
    }

    private GlyphInfo info(XmlElement glyph) {
        return info(glyph, List.of(), List.of());
    }

    /** A line takes over the notes and references of its dots and anchors. */
    private GlyphInfo info(XmlElement glyph, List<String> furtherNotes, List<XmlElement> marks) {
        List<String> notes = new ArrayList<>(glyph.texts("Comment"));
        notes.addAll(furtherNotes);
        Set<String> cited = new LinkedHashSet<>(glyph.texts("mimBioRef"));
        for (XmlElement mark : marks) {
            notes.addAll(mark.texts("Comment"));
            cited.addAll(mark.texts("mimBioRef"));
        }
        List<String> references = new ArrayList<>();
        List<String> databaseIds = new ArrayList<>();
        for (XmlElement entry : cited.stream()
                .map(crossReferences::get)
                .filter(Objects::nonNull)
                .toList()) {
            String database = entry.child("db").text();
            String id = entry.child("id").text();
            if (entry.is("PublicationXRef")) {
                references.add(Citation.of(
                                database,
                                id,
                                entry.texts("author"),
                                entry.child("year").text(),
                                entry.child("title").text(),
                                entry.child("journal").text())
                        .text());
            } else if (!id.isEmpty()) {
                databaseIds.add(DatabaseEntry.text(database, id));
            }
        }
        return GlyphMapBuilder.info(glyph, glyph.get("color"), notes, references, databaseIds);
    }

    private static List<String> credits(XmlElement bio) {
        List<String> notes = new ArrayList<>(bio.texts("description"));
        for (String field : List.of("Creator", "Contributor", "Rights", "Source")) {
            if (!bio.texts(field).isEmpty()) {
                notes.add(field + ": " + String.join(", ", bio.texts(field)));
            }
        }
        return notes;
    }
}
