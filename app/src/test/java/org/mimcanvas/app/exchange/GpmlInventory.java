package org.mimcanvas.app.exchange;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * What a GPML 2013a file holds, one fact a line, read without any of the product's code. Each fact starts with its
 * sort. Ids play no part: an element is known by its text and its place.
 */
public final class GpmlInventory {
    private static final List<String> BOXES = List.of("DataNode", "Label", "Shape", "State");
    private static final Map<String, String> DEFAULTS = Map.of(
            "Color",
            "000000",
            "LineStyle",
            "Solid",
            "LineThickness",
            "1",
            "FontSize",
            "12",
            "FontName",
            "Arial",
            "Align",
            "Center",
            "Valign",
            "Top",
            "Rotation",
            "0");
    private static final List<String> LOOKS = List.of(
            "Color",
            "LineStyle",
            "LineThickness",
            "FontSize",
            "FontName",
            "FontWeight",
            "FontStyle",
            "FontDecoration",
            "Align",
            "Valign",
            "Rotation");

    private final Map<String, Element> byId = new HashMap<>();
    private final Map<String, String> publications = new HashMap<>();
    private final List<String> facts = new ArrayList<>();

    private GpmlInventory() {}

    public static List<String> of(byte[] file) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            return new GpmlInventory()
                    .read(factory.newDocumentBuilder()
                            .parse(new ByteArrayInputStream(file))
                            .getDocumentElement());
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new IllegalArgumentException(e);
        }
    }

    private List<String> read(Element root) {
        for (Element entry : children(child(root, "Biopax"), "")) {
            String text = Stream.of("ID", "DB", "TITLE", "SOURCE", "YEAR", "TERM", "Ontology")
                            .map(field -> text(child(entry, field)))
                            .collect(Collectors.joining("|"))
                    + children(entry, "AUTHORS").stream()
                            .map(GpmlInventory::text)
                            .filter(name -> !name.isEmpty())
                            .toList();
            if (entry.getLocalName().equals("openControlledVocabulary")) {
                facts.add("term " + text);
            } else if (publications.putIfAbsent(entry.getAttribute("rdf:id"), text) == null) {
                facts.add("publication " + text);
            }
        }
        children(root, "").forEach(element -> byId.putIfAbsent(element.getAttribute("GraphId"), element));
        children(root, "")
                .forEach(line -> children(child(line, "Graphics"), "Anchor")
                        .forEach(anchor -> byId.put(anchor.getAttribute("GraphId"), anchor)));
        byId.remove("");
        Stream.of("Name", "Organism", "Author", "Version", "Data-Source", "Last-Modified", "License")
                .forEach(field -> facts.add(
                        "pathway " + field + " " + root.getAttribute(field).strip()));
        notes(root, "pathway");
        Map<String, Long> sizes = children(root, "").stream()
                .collect(Collectors.groupingBy(each -> each.getAttribute("GroupRef"), Collectors.counting()));
        for (Element element : children(root, "")) {
            String tag = element.getLocalName();
            if (BOXES.contains(tag)) {
                box(element, tag);
            } else if (tag.equals("Interaction") || tag.equals("GraphicalLine")) {
                line(element, tag);
            } else if (tag.equals("Group")) {
                long members = sizes.getOrDefault(element.getAttribute("GroupId"), 0L);
                facts.add((members == 0 ? "empty-group " : "group ") + name(element) + " of " + members);
                notes(element, name(element));
            }
        }
        return facts;
    }

    private void box(Element box, String tag) {
        Element graphics = child(box, "Graphics");
        String unstatedFill = tag.equals("Label") || tag.equals("Shape") ? "transparent" : "ffffff";
        facts.add(tag + " " + name(box) + " " + or(box, "Type", "Unknown") + " "
                + box.getAttribute("Href").strip());
        facts.add("look " + name(box) + looks(graphics)
                + or(graphics, "FillColor", unstatedFill).toLowerCase(Locale.ROOT) + " "
                + or(graphics, "ShapeType", tag.equals("Label") ? "None" : "Rectangle")
                + numbers(graphics, "Width", "Height"));
        notes(box, name(box));
    }

    private void line(Element line, String tag) {
        Element graphics = child(line, "Graphics");
        List<Element> points = children(graphics, "Point");
        List<Element> ends = List.of(points.get(0), points.get(points.size() - 1));
        facts.add(tag + " "
                + ends.stream().map(end -> or(end, "ArrowHead", "Line")).toList() + looks(graphics));
        ends.stream()
                .filter(end -> byId.containsKey(end.getAttribute("GraphRef")))
                .forEach(end -> facts.add("attachment " + or(end, "ArrowHead", "Line") + " "
                        + name(byId.get(end.getAttribute("GraphRef")))));
        children(graphics, "Anchor").stream()
                .filter(anchor -> anchor.getAttribute("Shape").equals("Circle"))
                .forEach(dot -> facts.add("circle"));
        notes(line, "line");
    }

    private void notes(Element element, String name) {
        children(element, "Comment").stream()
                .filter(comment -> !text(comment).isEmpty())
                .forEach(comment ->
                        facts.add("comment " + name + " " + comment.getAttribute("Source") + " " + text(comment)));
        children(element, "BiopaxRef").stream()
                .map(reference -> publications.get(text(reference)))
                .filter(Objects::nonNull)
                .map(text -> text.substring(0, text.indexOf('|')))
                .distinct()
                .forEach(id -> facts.add("citation " + name + " " + id));
        children(element, "Attribute").stream()
                .filter(attribute -> !attribute.getAttribute("Value").isBlank())
                .forEach(attribute -> facts.add("attribute " + name + " " + attribute.getAttribute("Key") + " "
                        + attribute.getAttribute("Value")));
        Element xref = child(element, "Xref");
        if (!xref.getAttribute("ID").isBlank()) {
            facts.add("xref " + name + " " + xref.getAttribute("Database").toLowerCase(Locale.ROOT) + " "
                    + xref.getAttribute("ID").strip().replaceFirst("^(CHEBI|GO|MGI):", ""));
        }
    }

    private static String name(Element element) {
        return switch (element.getLocalName()) {
            case "Anchor" -> "anchor";
            case "Group" ->
                or(element, "Style", "None") + " \""
                        + element.getAttribute("TextLabel").strip() + "\"";
            default ->
                "\"" + element.getAttribute("TextLabel").strip() + "\""
                        + numbers(child(element, "Graphics"), "CenterX", "CenterY", "RelX", "RelY");
        };
    }

    private static String looks(Element graphics) {
        return LOOKS.stream()
                .map(look -> or(graphics, look, DEFAULTS.getOrDefault(look, "")))
                .map(value -> value.matches("-?\\d{1,3}(\\.[\\dE-]+)?") ? rounded(value) : value)
                .toList()
                .toString();
    }

    private static String numbers(Element element, String... names) {
        return Stream.of(names)
                .map(element::getAttribute)
                .filter(text -> !text.isEmpty())
                .map(GpmlInventory::rounded)
                .toList()
                .toString();
    }

    /** The offset keeps a round figure from falling either way. */
    private static String rounded(String number) {
        return Double.toString(Math.floor(Double.parseDouble(number) * 100 + 0.4142) / 100);
    }

    private static String or(Element element, String attribute, String otherwise) {
        return element.getAttribute(attribute).isEmpty() ? otherwise : element.getAttribute(attribute);
    }

    private static String text(Element element) {
        return element.getTextContent().strip().replaceAll("\\s+", " ");
    }

    private static Element child(Element parent, String name) {
        return children(parent, name).stream()
                .findFirst()
                .orElseGet(() -> parent.getOwnerDocument().createElement(name));
    }

    /** An empty name asks for all. */
    private static List<Element> children(Element parent, String name) {
        NodeList nodes = parent.getChildNodes();
        return IntStream.range(0, nodes.getLength())
                .mapToObj(nodes::item)
                .filter(node -> node instanceof Element && (name.isEmpty() || name.equals(node.getLocalName())))
                .map(Element.class::cast)
                .toList();
    }
}
