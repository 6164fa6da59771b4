package org.mimcanvas.translator.formats.gpml;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mimcanvas.model.base.Decimals;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.translator.formats.glyphs.GlyphInfo;
import org.mimcanvas.translator.formats.glyphs.KeptProperty;
import org.mimcanvas.translator.formats.glyphs.OwnProperty;
import org.mimcanvas.translator.formats.xml.DatabaseEntry;
import org.mimcanvas.translator.formats.xml.GlyphMapBuilder;
import org.mimcanvas.translator.formats.xml.XmlElement;

/** Reads what an element carries besides its shape: comments, citations, database ids and free attributes. */
final class GpmlNotes {
    static final String ATTRIBUTE = KeptProperty.PREFIX + "Attribute.";

    /** Of the pathway, each with its name in 2021 if that differs by more than case. */
    static final Map<String, String> FIELDS = new TreeMap<>(Map.of(
            "Organism",
            "",
            "Data-Source",
            "source",
            "Version",
            "",
            "Author",
            "",
            "Maintainer",
            "",
            "Email",
            "",
            "License",
            "",
            "Last-Modified",
            ""));

    /** Elements that hold nothing but a place. */
    static final List<String> PLACES = List.of("InfoBox", "Legend");

    private final XmlElement root;
    private final GlyphMapBuilder sketch;
    private final GpmlBibliography bibliography;
    private final Set<String> cited = new HashSet<>();

    GpmlNotes(XmlElement root, GlyphMapBuilder sketch) {
        this.root = root;
        this.sketch = sketch;
        this.bibliography = GpmlBibliography.read(root);
    }

    /** To be read last. */
    GlyphInfo ofPathway() {
        GlyphInfo info = of(root);
        Annotation annotation = bibliography.keepIn(info.annotation(), cited);
        String authors = root.child("Authors").children().stream()
                .map(author -> author.get("name"))
                .collect(Collectors.joining(", "));
        for (Map.Entry<String, String> field : FIELDS.entrySet()) {
            String value = root.get(field.getKey(), field.getValue());
            annotation = annotation.withProperty(
                    KeptProperty.PREFIX + field.getKey(),
                    value.isEmpty() && field.getKey().equals("Author") ? authors : value);
        }
        for (String name : PLACES) {
            Point at = sketch.point(root.child(name), "CenterX", "CenterY");
            if (at != null && !(name.equals("InfoBox") && at.equals(new Point(0, 0)))) {
                annotation = annotation.withProperty(
                        KeptProperty.PREFIX + name, Decimals.format(at.x()) + " " + Decimals.format(at.y()));
            }
        }
        return info.withAnnotation(annotation);
    }

    GlyphInfo of(XmlElement element) {
        List<XmlElement> comments = Stream.of("Description", "Comment", "Notes")
                .flatMap(name -> element.all(name).stream())
                .filter(comment -> !comment.text().isEmpty())
                .toList();
        XmlElement xref = element.child("Xref");
        String databaseId = databaseId(xref);
        GlyphInfo info = GlyphMapBuilder.info(
                element,
                element.child("Graphics").get("Color", "lineColor", "textColor"),
                comments.stream().map(XmlElement::text).toList(),
                references(element),
                databaseId.isEmpty() ? List.of() : List.of(databaseId));
        Map<String, String> kept = new HashMap<>();
        info.properties().forEach((key, value) -> {
            if (!key.startsWith(OwnProperty.PREFIX)
                    && !key.equals(GpmlLooks.DOUBLE_LINE)
                    && !key.equals(GlyphInfo.INTERACTION_START)
                    && !value.isBlank()) {
                kept.put(ATTRIBUTE + key, value);
            }
        });
        Annotation annotation = info.annotation().withProperties(kept);
        if (comments.size() > 1
                || comments.stream().anyMatch(comment -> !source(comment).isEmpty())) {
            annotation = KeptProperty.COMMENTS.in(
                    annotation,
                    comments.stream()
                            .map(comment -> comment.text().length() + " " + source(comment))
                            .collect(Collectors.joining("\n")));
        }
        if (!element.all("EvidenceRef").isEmpty()
                || (!element.is("Pathway") && !element.all("AnnotationRef").isEmpty())) {
            sketch.remark("Evidence codes, and which element an ontology term is about");
        }
        annotation =
                KeptProperty.DATABASE.in(annotation, databaseId.isEmpty() ? xref.get("Database", "dataSource") : "");
        return info.withAnnotation(KeptProperty.HREF.in(annotation, element.get("Href")));
    }

    private static String source(XmlElement comment) {
        return comment.is("Description")
                ? "WikiPathways-description"
                : comment.get("Source").replace('\n', ' ');
    }

    private List<String> references(XmlElement element) {
        Set<String> ids = new LinkedHashSet<>(element.texts("BiopaxRef"));
        ids.add(element.get("BiopaxRef"));
        element.all("CitationRef").forEach(reference -> ids.add(reference.get("elementRef")));
        ids.remove("");
        cited.addAll(ids);
        ids.stream()
                .filter(id -> bibliography.text(id).isEmpty())
                .forEach(id -> sketch.remark("Citations of a publication that the file does not describe"));
        return Stream.concat(
                        ids.stream().map(bibliography::text),
                        element.all("PublicationXref").stream().map(GpmlNotes::databaseId))
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }

    private static String databaseId(XmlElement xref) {
        return DatabaseEntry.text(xref.get("Database", "dataSource"), xref.get("ID", "identifier"));
    }
}
