package org.mimcanvas.model.diagram.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Conversions;
import org.mimcanvas.model.diagram.Copies;
import org.mimcanvas.model.diagram.Details;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Link;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.diagram.Species;

/** Edits for a problem's button. Each looks its element up again, since the diagram may have changed meanwhile. */
final class Fixes {
    private Fixes() {}

    static <T extends Element> UnaryOperator<Diagram> change(String id, Class<T> type, Function<T, Element> change) {
        return diagram -> {
            Element element = diagram.find(id);
            return type.isInstance(element) ? diagram.with(change.apply(type.cast(element))) : diagram;
        };
    }

    static UnaryOperator<Diagram> amount(String id, double amount) {
        return change(id, Element.class, element -> {
            if (element instanceof Species species) {
                return species.withAmount(amount);
            }
            return element instanceof Reaction line ? line.withAmount(amount) : element;
        });
    }

    /** Removes an element, and points all that used it at another. */
    static UnaryOperator<Diagram> merge(String id, String into) {
        return diagram -> {
            if (!diagram.contains(into)) {
                return diagram;
            }
            List<Element> merged = new ArrayList<>();
            for (Element element : diagram.elements()) {
                if (!element.id().equals(id)) {
                    Element moved = element.mapIds(used -> used.equals(id) ? into : used);
                    merged.add(moved.equals(element) ? element : withoutSelf(moved));
                }
            }
            Details details = diagram.details().mapIds(used -> used.equals(id) ? into : used);
            return Diagram.of(diagram.settings(), merged).withDetails(details);
        };
    }

    private static Element withoutSelf(Element element) {
        if (element instanceof Line line) {
            Branch branch = line.branch();
            return branch != null && branch.trunk().equals(line.id()) ? line.withBranch(null) : line;
        }
        return element;
    }

    /** Takes along whatever is attached to the element. */
    static UnaryOperator<Diagram> delete(String id) {
        return diagram -> {
            Set<String> gone = new HashSet<>();
            Deque<String> next = new ArrayDeque<>(List.of(id));
            while (!next.isEmpty()) {
                String lost = next.remove();
                if (diagram.contains(lost) && gone.add(lost)) {
                    diagram.graph().outgoingEdgesOf(lost).stream()
                            .filter(link -> link.role() == Link.Role.TRUNK
                                    ? Conversions.bringsReactant((Line) diagram.get(link.user()))
                                    : link.role() != Link.Role.MEMBER)
                            .forEach(link -> next.add(link.user()));
                }
            }
            Diagram rest = Copies.standingAlone(diagram.without(gone), diagram)
                    .withDetails(diagram.details().keeping(kept -> !gone.contains(kept)));
            return rest.withAll(
                    rest.elements().stream().map(kept -> forget(kept, gone)).toList());
        };
    }

    private static Element forget(Element element, Set<String> gone) {
        if (element instanceof Shape group) {
            return group.withMembers(
                    group.members().stream().filter(id -> !gone.contains(id)).toList());
        }
        if (element instanceof Species species && !species.members().isEmpty()) {
            return species.withMembers(without(species.members(), gone));
        }
        if (element instanceof Line line) {
            Branch branch = line.branch();
            if (branch != null) {
                return line.withBranch(
                        gone.contains(branch.trunk()) ? null : branch.withInherits(without(branch.inherits(), gone)));
            }
        }
        return element;
    }

    private static List<String> without(List<String> ids, Set<String> gone) {
        return ids.stream().filter(id -> !gone.contains(id)).toList();
    }
}
