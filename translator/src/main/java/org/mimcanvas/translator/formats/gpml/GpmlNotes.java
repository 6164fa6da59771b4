package org.mimcanvas.translator.formats.gpml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mimcanvas.translator.formats.glyphs.GlyphInfo;
import org.mimcanvas.translator.formats.xml.Citation;
import org.mimcanvas.translator.formats.xml.GlyphMapBuilder;
import org.mimcanvas.translator.formats.xml.XmlElement;

/** The colours, comments, citations and database ids of a GPML file. */
final class GpmlNotes {
    private final XmlElement root;
    private final Map<String, String> citations = new HashMap<>();

    GpmlNotes(XmlElement root) {
        this.root = root;
        for (XmlElement entry : root.child("Biopax").all("PublicationXref")) {
            Citation citation = Citation.of(
                    entry.child("DB").text(),
                    entry.child("ID").text(),
                    entry.texts("AUTHORS"),
                    entry.child("YEAR").text(),
                    entry.child("TITLE").text(),
                    entry.child("SOURCE").text());
            citations.put(entry.get("id"), citation.text());
        }
        for (XmlElement entry : root.child("Citations").children()) {
            citations.put(
                    entry.get("elementId"),
                    (databaseId(entry.child("Xref")) + " " + entry.child("Url").get("link")).strip());
        }
    }

    GlyphInfo ofPathway() {
        List<String> notes = new ArrayList<>(root.texts("Description"));
        List<String> authors = root.child("Authors").children().stream()
                .map(author -> author.get("name"))
                .toList();
        if (!authors.isEmpty()) {
            notes.add("Author: " + String.join(", ", authors));
        }
        for (String field : List.of("Author", "Organism", "License")) {
            if (!root.get(field).isEmpty()) {
                notes.add(field + ": " + root.get(field));
            }
        }
        return info(root, notes);
    }

    GlyphInfo of(XmlElement glyph, String stateLabels) {
        GlyphInfo info = info(glyph, glyph.texts("Notes"));
        if (stateLabels.isEmpty()) {
            return info;
        }
        Map<String, String> properties = new HashMap<>(info.properties());
        properties.put(GlyphInfo.STATES, stateLabels);
        return new GlyphInfo(info.annotation(), properties);
    }

    private GlyphInfo info(XmlElement element, List<String> notes) {
        List<String> cited = new ArrayList<>(element.texts("BiopaxRef"));
        cited.add(element.get("BiopaxRef"));
        element.all("CitationRef").forEach(reference -> cited.add(reference.get("elementRef")));
        Stream<String> references = Stream.concat(
                cited.stream().distinct().map(id -> citations.getOrDefault(id, "")),
                element.all("PublicationXref").stream().map(GpmlNotes::databaseId));
        String databaseId = databaseId(element.child("Xref"));
        return GlyphMapBuilder.info(
                element,
                element.child("Graphics").get("Color", "lineColor", "textColor"),
                notes,
                references.filter(text -> !text.isEmpty()).toList(),
                databaseId.isEmpty() ? List.of() : List.of(databaseId));
    }

    private static String databaseId(XmlElement xref) {
        return Citation.databaseId(xref.get("Database", "dataSource"), xref.get("ID", "identifier"));
    }
}
