package org.mimcanvas.model.diagram;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A free text label.
 *
 * @param position the centre
 */
public record Caption(String id, String text, Point position, Annotation annotation) implements Element {
    @Override
    public List<Link> links() {
        return List.of();
    }

    @Override
    public Caption mapIds(UnaryOperator<String> ids) {
        return new Caption(ids.apply(id), text, position, annotation);
    }

    public Caption withText(String text) {
        return new Caption(id, text, position, annotation);
    }

    public Caption withPosition(Point position) {
        return new Caption(id, text, position, annotation);
    }

    @Override
    public Caption withAnnotation(Annotation annotation) {
        return new Caption(id, text, position, annotation);
    }
}
