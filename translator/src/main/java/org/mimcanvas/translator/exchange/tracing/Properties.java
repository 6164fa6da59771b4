package org.mimcanvas.translator.exchange.tracing;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.file.Decimals;
import org.mimcanvas.translator.exchange.sketch.Info;
import org.mimcanvas.translator.exchange.sketch.Property;

/** The properties of one glyph, without those that have their defaults. */
final class Properties {
    private static final Pattern PLAIN_LABEL = Pattern.compile("[^\\s\\p{Z}]([^\\s\\p{Z}]| (?! |$))*+");

    private final Map<String, String> values = new LinkedHashMap<>();

    Properties put(Property property, String value) {
        return put(property.key(), value);
    }

    Properties put(String key, String value) {
        values.put(key, value);
        return this;
    }

    Properties putIf(boolean needed, Property property, String value) {
        return needed ? put(property, value) : this;
    }

    Properties number(Property property, double value, double usual) {
        return putIf(value != usual, property, Decimals.format(value));
    }

    Properties id(String id, GlyphIds ids) {
        return putIf(!ids.of(id).equals(id), Property.ID, id);
    }

    /** The label for a name. If that does not read back as the name, the name becomes a property. */
    String label(String name, int maxLength) {
        boolean fits = name.length() <= maxLength;
        putIf(!fits || !PLAIN_LABEL.matcher(name).matches(), Property.NAME, name);
        if (fits) {
            return name;
        }
        int end = maxLength - 1;
        return name.substring(0, Character.isLowSurrogate(name.charAt(end)) ? end - 1 : end) + "…";
    }

    Properties color(Annotation annotation) {
        String color = annotation.color();
        return color == null ? this : put(Property.COLOR, color);
    }

    Info with(Annotation annotation) {
        return new Info(annotation, values);
    }
}
