package org.mimcanvas.model.diagram.edit;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mimcanvas.model.diagram.Caption;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Link;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.diagram.Species;

/** Makes plain groups, and takes things out of them. */
public final class Grouping {
    private Grouping() {}

    /**
     * The group that holds the boxes among the ids that are not yet in a frame: the one group among them, grown, or else
     * a new one. Empty if there is nothing to put together.
     */
    public static Optional<Shape> around(Diagram diagram, Collection<String> ids) {
        List<Element> loose = ids.stream()
                .map(diagram::get)
                .filter(element -> element instanceof Species
                        || element instanceof Caption
                        || (element instanceof Shape shape && shape.owner() == null))
                .filter(element -> frameOf(diagram, element.id()).isEmpty())
                .toList();
        if (loose.size() < 2) {
            return Optional.empty();
        }
        List<Shape> groups = loose.stream()
                .flatMap(element ->
                        element instanceof Shape shape && !shape.members().isEmpty() ? Stream.of(shape) : Stream.of())
                .toList();
        Shape group = groups.size() == 1 ? groups.get(0) : Shape.group(diagram.freshId("group"), List.of());
        Stream<String> added = loose.stream().map(Element::id).filter(id -> !id.equals(group.id()));
        return Optional.of(
                group.withMembers(Stream.concat(group.members().stream(), added).toList()));
    }

    /** The group or the implicit complex that a box is in. */
    public static Optional<Element> frameOf(Diagram diagram, String member) {
        return diagram.graph().outgoingEdgesOf(member).stream()
                .filter(link -> link.role() == Link.Role.MEMBER)
                .map(link -> diagram.get(link.user()))
                .findFirst();
    }

    /** A group that loses its last member is deleted. */
    public static Diagram takeOut(Diagram diagram, Shape group, String member) {
        List<String> rest =
                group.members().stream().filter(id -> !id.equals(member)).toList();
        return rest.isEmpty() ? Deletion.delete(diagram, List.of(group.id())) : diagram.with(group.withMembers(rest));
    }
}
