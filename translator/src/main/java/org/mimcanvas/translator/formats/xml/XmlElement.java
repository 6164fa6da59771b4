package org.mimcanvas.translator.formats.xml;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An element, known by its local name. Prefixes and letter case play no part in any lookup, which is what lets one
 * reader serve every version of a format.
 *
 * @param attributes names and values in turn, which takes a fraction of a map's memory
 */
public record XmlElement(String name, List<String> attributes, List<XmlElement> children, String text, int line) {
    public boolean is(String other) {
        return name.equalsIgnoreCase(other);
    }

    public boolean isAny(List<String> names) {
        for (String other : names) {
            if (is(other)) {
                return true;
            }
        }
        return false;
    }

    /** The first of these attributes that is not blank, or the empty string. */
    public String get(String... names) {
        for (String wanted : names) {
            String value = raw(wanted).strip();
            if (!value.isEmpty()) {
                return value;
            }
        }
        return "";
    }

    public String raw(String name) {
        for (int i = 0; i < attributes.size(); i += 2) {
            if (attributes.get(i).equalsIgnoreCase(name)) {
                return attributes.get(i + 1);
            }
        }
        return "";
    }

    public @Nullable String reference(String... names) {
        String id = get(names);
        return id.isEmpty() ? null : id;
    }

    public List<XmlElement> all(String childName) {
        List<XmlElement> found = new ArrayList<>(0);
        for (XmlElement child : children) {
            if (child.is(childName)) {
                found.add(child);
            }
        }
        return found;
    }

    /** The first such child, or an empty element. */
    public XmlElement child(String childName) {
        List<XmlElement> found = all(childName);
        return found.isEmpty() ? new XmlElement(childName, List.of(), List.of(), "", line) : found.get(0);
    }

    public List<String> texts(String childName) {
        return all(childName).stream()
                .map(XmlElement::text)
                .filter(text -> !text.isEmpty())
                .toList();
    }
}
