package org.mimcanvas.translator.exchange.sketch;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Annotation;

/** What a glyph carries besides its shape. */
public record Info(Annotation annotation, Map<String, String> properties) {
    public static final Info NONE = new Info(Annotation.NONE, Map.of());

    /** The NCI's hint at which end of its trunk a branch shares. */
    public static final String INTERACTION_START = "InteractionStart";

    /** The labels of the GPML states on a box, such as "P". */
    public static final String STATES = "States";

    public @Nullable String get(Property property) {
        return properties.get(property.key());
    }
}
