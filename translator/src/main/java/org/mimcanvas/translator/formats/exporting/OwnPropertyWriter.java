package org.mimcanvas.translator.formats.exporting;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Decimals;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.translator.formats.glyphs.GlyphInfo;
import org.mimcanvas.translator.formats.glyphs.OwnProperty;

/** The properties of one glyph, without those that have their defaults. */
final class OwnPropertyWriter {
    private static final Pattern PLAIN_LABEL = Pattern.compile("[^\\s\\p{Z}]([^\\s\\p{Z}]| (?! |$))*+");

    private final Map<String, String> values = new LinkedHashMap<>();

    OwnPropertyWriter put(OwnProperty property, String value) {
        return put(property.key(), value);
    }

    OwnPropertyWriter put(String key, String value) {
        values.put(key, value);
        return this;
    }

    OwnPropertyWriter putIf(boolean needed, OwnProperty property, String value) {
        return needed ? put(property, value) : this;
    }

    OwnPropertyWriter number(OwnProperty property, double value, double usual) {
        return putIf(value != usual, property, Decimals.format(value));
    }

    OwnPropertyWriter number(OwnProperty property, Expression value, Expression usual) {
        return putIf(!value.equals(usual), property, value.toString());
    }

    OwnPropertyWriter optional(OwnProperty property, @Nullable Object value) {
        return value == null ? this : put(property, value.toString());
    }

    OwnPropertyWriter id(String id, GlyphIds ids) {
        return putIf(!ids.of(id).equals(id), OwnProperty.ID, id);
    }

    /** The label for a name. If that does not read back as the name, the name becomes a property. */
    String label(String name, int maxLength) {
        boolean fits = name.length() <= maxLength;
        putIf(!fits || !PLAIN_LABEL.matcher(name).matches(), OwnProperty.NAME, name);
        if (fits) {
            return name;
        }
        int end = maxLength - 1;
        return name.substring(0, Character.isLowSurrogate(name.charAt(end)) ? end - 1 : end) + "…";
    }

    OwnPropertyWriter color(Annotation annotation) {
        String color = annotation.color();
        return color == null ? this : put(OwnProperty.COLOR, color);
    }

    GlyphInfo with(Annotation annotation) {
        return new GlyphInfo(annotation, values);
    }
}
