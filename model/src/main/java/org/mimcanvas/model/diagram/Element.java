package org.mimcanvas.model.diagram;

import java.util.List;
import java.util.function.UnaryOperator;

/** Anything drawn on a map. Lines end on lines, so each element is a vertex of the diagram's graph. */
public sealed interface Element permits Species, Line, Caption {
    String id();

    Annotation annotation();

    Element withAnnotation(Annotation annotation);

    /** The other elements that this one names. They need not exist in a diagram that has errors. */
    List<Link> links();

    /** This element with its own id, and every id that it names, passed through {@code ids}. */
    Element mapIds(UnaryOperator<String> ids);
}
