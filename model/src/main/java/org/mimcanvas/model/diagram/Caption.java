package org.mimcanvas.model.diagram;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A free text label.
 *
 * @param position the centre
 * @param size null to fit the text
 */
public record Caption(
        String id, String text, Point position, @Nullable Size size, Annotation annotation) implements Element {
    public Caption(String id, String text, Point position, Annotation annotation) {
        this(id, text, position, null, annotation);
    }

    @Override
    public List<Link> links() {
        return List.of();
    }

    @Override
    public Caption mapIds(UnaryOperator<String> ids) {
        return new Caption(ids.apply(id), text, position, size, annotation);
    }

    public Caption withText(String text) {
        return new Caption(id, text, position, size, annotation);
    }

    public Caption withPosition(Point position) {
        return new Caption(id, text, position, size, annotation);
    }

    @Override
    public Caption withAnnotation(Annotation annotation) {
        return new Caption(id, text, position, size, annotation);
    }

    public Caption withSize(@Nullable Size size) {
        return new Caption(id, text, position, size, annotation);
    }
}
