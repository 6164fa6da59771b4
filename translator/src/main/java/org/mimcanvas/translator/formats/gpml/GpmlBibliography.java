package org.mimcanvas.translator.formats.gpml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.translator.formats.glyphs.KeptProperty;
import org.mimcanvas.translator.formats.xml.Citation;
import org.mimcanvas.translator.formats.xml.DatabaseEntry;
import org.mimcanvas.translator.formats.xml.XmlElement;
import org.mimcanvas.translator.formats.xml.XmlText;

/**
 * The publications and ontology terms of a pathway. An element cites a publication by one line of text, so the full
 * record is kept among the properties of the map.
 */
final class GpmlBibliography {
    private static final String KEY = KeptProperty.PREFIX + "PublicationXref.";
    private static final String STRING = "http://www.w3.org/2001/XMLSchema#string";
    private static final List<String> FIELDS = List.of("ID", "DB", "TITLE", "SOURCE", "YEAR");
    private static final List<String> TERM_FIELDS = List.of("ID", "TERM", "Ontology");

    /** By id: the fields, and then the authors. */
    private final Map<String, List<String>> records = new LinkedHashMap<>();

    private final Map<String, String> idsByText = new HashMap<>();
    private final List<String> terms = new ArrayList<>();

    static GpmlBibliography read(XmlElement root) {
        GpmlBibliography read = new GpmlBibliography();
        for (XmlElement entry : root.child("Biopax").all("PublicationXref")) {
            read.add(
                    entry.get("id"),
                    Stream.concat(
                            FIELDS.stream().map(field -> entry.child(field).text()), entry.texts("AUTHORS").stream()));
        }
        for (XmlElement entry : root.child("Citations").children()) {
            XmlElement xref = entry.child("Xref");
            read.add(
                    entry.get("elementId"),
                    Stream.of(
                            xref.get("identifier"),
                            DatabaseEntry.parse(xref.get("dataSource") + ":0").database(),
                            entry.child("Url").get("link"),
                            "",
                            ""));
        }
        for (XmlElement entry : root.child("Biopax").all("openControlledVocabulary")) {
            read.terms.add(
                    row(TERM_FIELDS.stream().map(field -> entry.child(field).text())));
        }
        for (XmlElement entry : root.child("Annotations").children()) {
            XmlElement xref = entry.child("Xref");
            String id = xref.get("identifier");
            read.terms.add(row(Stream.of(
                    id.contains(":")
                            ? id
                            : DatabaseEntry.text(xref.get("dataSource").toUpperCase(Locale.ROOT), id),
                    entry.get("value"),
                    entry.get("type"))));
        }
        return read;
    }

    /** What an import kept of it. */
    static GpmlBibliography keptIn(Annotation map) {
        GpmlBibliography kept = new GpmlBibliography();
        map.properties().forEach((key, value) -> {
            if (key.startsWith(KEY)) {
                kept.add(key.substring(KEY.length()), fields(value, FIELDS.size()).stream());
            }
        });
        kept.terms.addAll(KeptProperty.ONTOLOGY_TERMS.of(map).lines().toList());
        return kept;
    }

    private void add(String id, Stream<String> fields) {
        if (records.putIfAbsent(id, fields(row(fields), FIELDS.size())) == null) {
            idsByText.putIfAbsent(text(id), id);
        }
    }

    /** Empty if there is no such record. */
    String text(String id) {
        List<String> fields = records.get(id);
        return fields == null
                ? ""
                : Citation.of(
                                fields.get(1),
                                fields.get(0),
                                fields.subList(FIELDS.size(), fields.size()),
                                fields.get(4),
                                fields.get(2),
                                fields.get(3))
                        .text();
    }

    /** The map's annotation, with the terms and with each record that says more than the text that cites it. */
    Annotation keepIn(Annotation map, Set<String> cited) {
        Map<String, String> properties = new HashMap<>(map.properties());
        Map<String, Long> alike =
                records.keySet().stream().collect(Collectors.groupingBy(this::text, Collectors.counting()));
        records.forEach((id, fields) -> {
            if (!cited.contains(id) || alike.getOrDefault(text(id), 0L) > 1 || !fields.equals(plain(text(id)))) {
                properties.put(KEY + id, row(fields.stream()));
            }
        });
        return KeptProperty.ONTOLOGY_TERMS.in(map.withProperties(properties), String.join("\n", terms));
    }

    /** The id of the record for a reference, which is made if there is none. */
    String cite(String text, Supplier<String> freshIds) {
        return idsByText.computeIfAbsent(text, key -> {
            String id = Stream.generate(freshIds)
                    .filter(fresh -> !records.containsKey(fresh))
                    .findFirst()
                    .orElseThrow();
            records.put(id, plain(text));
            return id;
        });
    }

    private static List<String> plain(String text) {
        Citation citation = Citation.parse(text);
        return List.of(citation.id(), citation.database(), citation.rest(), "", "");
    }

    void write(XmlText xml) {
        xml.open("Biopax");
        records.forEach((id, fields) -> {
            open(xml, "PublicationXref").attribute("rdf:id", id);
            for (int i = 0; i < fields.size(); i++) {
                field(xml, i < FIELDS.size() ? FIELDS.get(i) : "AUTHORS", fields.get(i));
            }
            xml.close();
        });
        for (String term : terms) {
            open(xml, "openControlledVocabulary");
            List<String> fields = fields(term, TERM_FIELDS.size());
            IntStream.of(1, 0, 2).forEach(i -> field(xml, TERM_FIELDS.get(i), fields.get(i)));
            xml.close();
        }
        xml.close();
    }

    private static XmlText open(XmlText xml, String name) {
        return xml.open("bp:" + name)
                .attribute("xmlns:bp", "http://www.biopax.org/release/biopax-level3.owl#")
                .attribute("xmlns:rdf", "http://www.w3.org/1999/02/22-rdf-syntax-ns#");
    }

    private static void field(XmlText xml, String name, String text) {
        xml.open("bp:" + name).attribute("rdf:datatype", STRING).closeWith(text);
    }

    private static String row(Stream<String> fields) {
        return fields.map(field -> field.replace('\t', ' ').replace('\n', ' ').replace('\r', ' '))
                .collect(Collectors.joining("\t"));
    }

    private static List<String> fields(String row, int least) {
        List<String> fields = new ArrayList<>(List.of(row.split("\t", -1)));
        while (fields.size() < least) {
            fields.add("");
        }
        return fields;
    }
}
