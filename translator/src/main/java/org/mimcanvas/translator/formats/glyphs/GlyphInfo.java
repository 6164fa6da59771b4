package org.mimcanvas.translator.formats.glyphs;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Annotation;

/** What a glyph carries besides its shape. */
public record GlyphInfo(Annotation annotation, Map<String, String> properties) {
    public static final GlyphInfo NONE = new GlyphInfo(Annotation.NONE, Map.of());

    /** The NCI's hint at which end of its trunk a branch shares. */
    public static final String INTERACTION_START = "InteractionStart";

    /** The labels of the GPML states on a box, such as "P". */
    public static final String STATES = "States";

    public GlyphInfo withAnnotation(Annotation annotation) {
        return new GlyphInfo(annotation, properties);
    }

    public GlyphInfo with(String key, String value) {
        Map<String, String> more = new LinkedHashMap<>(properties);
        more.put(key, value);
        return new GlyphInfo(annotation, more);
    }

    public @Nullable String get(OwnProperty property) {
        return properties.get(property.key());
    }
}
