package org.mimcanvas.model.diagram;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A compartment, a membrane or another drawing that has no effect on the meaning. Its form is in its {@link Appearance}.
 *
 * @param position the centre. For a state, from -1 to 1 across its owner's box in each direction.
 * @param owner for a state, the box that it sits on
 */
public record Shape(
        String id,
        String text,
        Point position,
        Size size,
        @Nullable String owner,
        Annotation annotation) implements Element {
    public static Shape of(String id, Point position, Size size) {
        return new Shape(id, "", position, size, null, Annotation.NONE);
    }

    /** A state at its owner's top right corner. */
    public static Shape state(String id, String text, String owner) {
        return new Shape(id, text, new Point(1, -1), new Size(15, 15), owner, Annotation.NONE);
    }

    @Override
    public List<Link> links() {
        return owner == null ? List.of() : List.of(new Link(owner, Link.Role.OWNER, id));
    }

    @Override
    public Shape mapIds(UnaryOperator<String> ids) {
        return new Shape(ids.apply(id), text, position, size, Links.map(owner, ids), annotation);
    }

    public Shape withText(String text) {
        return new Shape(id, text, position, size, owner, annotation);
    }

    public Shape withPosition(Point position) {
        return new Shape(id, text, position, size, owner, annotation);
    }

    public Shape withSize(Size size) {
        return new Shape(id, text, position, size, owner, annotation);
    }

    public Shape withOwner(@Nullable String owner) {
        return new Shape(id, text, position, size, owner, annotation);
    }

    @Override
    public Shape withAnnotation(Annotation annotation) {
        return new Shape(id, text, position, size, owner, annotation);
    }
}
