package org.mimcanvas.translator.formats.exporting;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Groups;
import org.mimcanvas.model.diagram.Link;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.translator.formats.glyphs.KeptProperty;

/** The one group that each glyph lies in. A diagram's box can be in a plain group and in a complex at once. */
final class BoxGroups {
    private final Diagram diagram;

    BoxGroups(Diagram diagram) {
        this.diagram = diagram;
    }

    /** A plain group counts if it lies in the element's complex, or the element is in none. */
    @Nullable
    String of(Element element) {
        List<Element> holders = diagram.graph().outgoingEdgesOf(element.id()).stream()
                .filter(link -> link.role() == Link.Role.MEMBER)
                .map(link -> diagram.get(link.user()))
                .toList();
        List<Element> complexes =
                holders.stream().filter(Species.class::isInstance).toList();
        Element group =
                holders.stream().filter(Shape.class::isInstance).findFirst().orElse(null);
        if (complexes.size() == 1) {
            String complex = complexes.get(0).id();
            return group != null && complex.equals(complexAround(group)) ? group.id() : complex;
        }
        return group != null ? group.id() : kept(element);
    }

    private @Nullable String complexAround(Element group) {
        String at = of(group);
        for (int depth = 0; depth < Limits.NESTING && diagram.find(at) instanceof Shape outer; depth++) {
            at = of(outer);
        }
        return at;
    }

    /** What an imported file said, as long as that is still a group, and puts no new species in a complex. */
    private @Nullable String kept(Element element) {
        Element group = diagram.find(KeptProperty.GROUP.of(element.annotation()));
        if (group instanceof Species complex) {
            List<String> species = Groups.expand(diagram, element.id()).stream()
                    .filter(id -> diagram.get(id) instanceof Species)
                    .toList();
            return !complex.members().isEmpty() && complex.members().containsAll(species) ? complex.id() : null;
        }
        return group != null && isGroup(group) && !group.id().equals(element.id()) ? group.id() : null;
    }

    /** A group of nothing but lines is a shape here. */
    static boolean isGroup(Element element) {
        return Groups.isGroup(element)
                || (element instanceof Shape
                        && KeptProperty.ELEMENT.of(element.annotation()).equals("Group"));
    }

    /** Whether the groups of its members say who they are. */
    boolean showsMembers(Species complex) {
        return complex.members().stream().allMatch(member -> {
            Element holder = diagram.find(of(diagram.get(member)));
            return holder != null && complex.id().equals(holder instanceof Shape ? complexAround(holder) : holder.id());
        });
    }
}
