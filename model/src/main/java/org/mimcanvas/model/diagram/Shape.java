package org.mimcanvas.model.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A compartment, a membrane or another drawing that has no effect on the meaning. Its form is in its {@link Appearance}.
 *
 * @param position the centre. For a state, from -1 to 1 across its owner's box in each direction.
 * @param owner for a state, the box that it sits on
 * @param members for a group, the boxes that it is drawn around, whatever its own position and size
 */
public record Shape(
        String id,
        String text,
        Point position,
        Size size,
        @Nullable String owner,
        List<String> members,
        Annotation annotation)
        implements Element {
    public Shape {
        members = List.copyOf(members);
    }

    public static Shape group(String id, List<String> members) {
        return of(id, new Point(0, 0), new Size(0, 0)).withMembers(members);
    }

    public static Shape of(String id, Point position, Size size) {
        return new Shape(id, "", position, size, null, List.of(), Annotation.NONE);
    }

    /** A state at its owner's top right corner. */
    public static Shape state(String id, String text, String owner) {
        return new Shape(id, text, new Point(1, -1), new Size(15, 15), owner, List.of(), Annotation.NONE);
    }

    @Override
    public List<Link> links() {
        List<Link> links = new ArrayList<>();
        if (owner != null) {
            links.add(new Link(owner, Link.Role.OWNER, id));
        }
        members.forEach(member -> links.add(new Link(member, Link.Role.MEMBER, id)));
        return links;
    }

    @Override
    public Shape mapIds(UnaryOperator<String> ids) {
        return new Shape(
                ids.apply(id),
                text,
                position,
                size,
                Links.map(owner, ids),
                members.stream().map(ids).toList(),
                annotation);
    }

    public Shape withText(String text) {
        return new Shape(id, text, position, size, owner, members, annotation);
    }

    public Shape withPosition(Point position) {
        return new Shape(id, text, position, size, owner, members, annotation);
    }

    public Shape withSize(Size size) {
        return new Shape(id, text, position, size, owner, members, annotation);
    }

    @Override
    public Shape withAnnotation(Annotation annotation) {
        return new Shape(id, text, position, size, owner, members, annotation);
    }

    public Shape withMembers(List<String> members) {
        return new Shape(id, text, position, size, owner, members, annotation);
    }
}
