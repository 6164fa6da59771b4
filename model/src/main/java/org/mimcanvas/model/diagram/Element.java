package org.mimcanvas.model.diagram;

import java.util.List;
import java.util.function.UnaryOperator;

/** Anything drawn on a map. Lines end on lines, so each element is a vertex of the diagram's graph. */
public sealed interface Element permits Species, Line, Caption, Shape {
    String id();

    Annotation annotation();

    Element withAnnotation(Annotation annotation);

    default Appearance appearance() {
        return annotation().appearance();
    }

    default Element withAppearance(Appearance appearance) {
        return withAnnotation(annotation().withAppearance(appearance));
    }

    /** The other elements that this one names. They need not exist in a diagram that has errors. */
    List<Link> links();

    /** This element with its own id, and every id that it names, passed through {@code ids}. */
    Element mapIds(UnaryOperator<String> ids);
}
