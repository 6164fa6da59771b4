package org.mimcanvas.translator.formats.gpml;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.LineStyle;
import org.mimcanvas.translator.formats.glyphs.GlyphInfo;
import org.mimcanvas.translator.formats.glyphs.GlyphMap;
import org.mimcanvas.translator.formats.glyphs.KeptProperty;
import org.mimcanvas.translator.formats.glyphs.OwnProperty;
import org.mimcanvas.translator.formats.xml.DatabaseEntry;
import org.mimcanvas.translator.formats.xml.GlyphXml;
import org.mimcanvas.translator.formats.xml.XmlText;

/** Writes what {@link GpmlNotes} reads. */
final class GpmlNotesWriter {
    private static final Pattern COMMENT = Pattern.compile("(?m)^(\\d{1,9}) (.*)$");
    private static final Pattern PLACE = Pattern.compile("(-?\\d[\\d.eE+-]*) (-?\\d[\\d.eE+-]*)");
    private static final String BETWEEN_COMMENTS = "\n\n";

    private final GlyphInfo pathway;
    private final XmlText xml;
    private final GlyphXml ids;
    private final GpmlBibliography bibliography;

    GpmlNotesWriter(GlyphMap sketch, XmlText xml) {
        this.pathway = sketch.info();
        this.xml = xml;
        this.ids = new GlyphXml(sketch);
        this.bibliography = GpmlBibliography.keptIn(pathway.annotation());
    }

    void ofPathway() {
        GpmlNotes.FIELDS
                .keySet()
                .forEach(field ->
                        xml.attribute(field, pathway.annotation().properties().get(KeptProperty.PREFIX + field)));
        of(pathway, false);
    }

    /** Database ids that an Xref would not give back go in a property. */
    void of(GlyphInfo info, boolean hasXref) {
        Annotation annotation = info.annotation();
        comments(annotation);
        annotation.references().forEach(text -> xml.leaf("BiopaxRef", bibliography.cite(text, ids::freshId)));
        info.properties().forEach(this::attribute);
        annotation.properties().forEach((key, value) -> {
            if (key.startsWith(GpmlNotes.ATTRIBUTE)) {
                attribute(key.substring(GpmlNotes.ATTRIBUTE.length()), value);
            }
        });
        if (annotation.appearance().lineStyle() == LineStyle.DOUBLE) {
            attribute(GpmlLooks.DOUBLE_LINE, "Double");
        }
        List<String> databaseIds = annotation.databaseIds();
        if (databaseIds.size() > (hasXref ? 1 : 0)
                || !databaseIds.stream().allMatch(text -> entry(text).text().equals(text))) {
            attribute(OwnProperty.DATABASE_IDS.key(), String.join("\n", databaseIds));
        }
    }

    /** The notes are parted into the comments that they came from, unless they have been edited. */
    private void comments(Annotation annotation) {
        String notes = annotation.notes();
        List<MatchResult> parts =
                COMMENT.matcher(KeptProperty.COMMENTS.of(annotation)).results().toList();
        long length = parts.stream()
                .mapToLong(part -> Long.parseLong(part.group(1)) + BETWEEN_COMMENTS.length())
                .sum();
        if (length != notes.length() + BETWEEN_COMMENTS.length()) {
            comment(notes, parts.isEmpty() ? "" : parts.get(0).group(2));
            return;
        }
        int start = 0;
        for (MatchResult part : parts) {
            int end = start + Integer.parseInt(part.group(1));
            comment(notes.substring(start, end), part.group(2));
            start = end + BETWEEN_COMMENTS.length();
        }
    }

    private void comment(String text, String source) {
        if (!text.isEmpty()) {
            xml.open("Comment")
                    .attribute("Source", source.isEmpty() ? null : source)
                    .closeWith(text);
        }
    }

    private void attribute(String key, String value) {
        xml.open("Attribute").attribute("Key", key).attribute("Value", value).close();
    }

    void xref(GlyphInfo info) {
        List<String> databaseIds = info.annotation().databaseIds();
        DatabaseEntry entry = databaseIds.isEmpty()
                ? new DatabaseEntry(KeptProperty.DATABASE.of(info.annotation()), "", "")
                : entry(databaseIds.get(0));
        xml.open("Xref")
                .attribute("Database", entry.database())
                .attribute("ID", entry.id())
                .close();
    }

    private DatabaseEntry entry(String text) {
        return KeptProperty.PATHWAY.of(pathway.annotation()).isEmpty()
                ? DatabaseEntry.parse(text)
                : DatabaseEntry.keepingProperNames(text);
    }

    /** The elements that end a file. */
    void finish() {
        for (String name : GpmlNotes.PLACES) {
            Matcher place =
                    PLACE.matcher(pathway.annotation().properties().getOrDefault(KeptProperty.PREFIX + name, ""));
            boolean known = place.matches();
            if (known || name.equals("InfoBox")) {
                xml.open(name)
                        .attribute("CenterX", known ? place.group(1) : "0")
                        .attribute("CenterY", known ? place.group(2) : "0")
                        .close();
            }
        }
        bibliography.write(xml);
    }
}
