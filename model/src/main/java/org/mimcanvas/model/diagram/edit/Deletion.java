package org.mimcanvas.model.diagram.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Conversions;
import org.mimcanvas.model.diagram.Copies;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Link;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.diagram.Species;

/** Removes elements and what cannot stand without them, and leaves no reference dangling. Saved experiments stay as they are, and are reported. */
public final class Deletion {
    private Deletion() {}

    public static Diagram delete(Diagram diagram, Collection<String> ids) {
        Set<String> gone = takenAlong(diagram, ids);
        List<Element> mended = new ArrayList<>();
        for (Element element : diagram.elements()) {
            if (!gone.contains(element.id())) {
                mended.add(forget(diagram, element, gone));
            }
        }
        return Copies.standingAlone(Diagram.of(diagram.settings(), mended), diagram)
                .withDetails(diagram.details().keeping(id -> !gone.contains(id)))
                .withChanges(diagram.settings().changes().stream()
                        .filter(change -> !gone.contains(change.target()))
                        .toList());
    }

    /** The elements themselves, and all that goes with them. */
    public static Set<String> takenAlong(Diagram diagram, Collection<String> ids) {
        Set<String> falling = Dependencies.closure(
                diagram,
                ids,
                (id, gone) -> diagram.graph().outgoingEdgesOf(id).stream()
                        .filter(link -> falls(diagram, link, gone))
                        .map(Link::user));
        return Collections.unmodifiableSet(falling);
    }

    private static boolean falls(Diagram diagram, Link link, Set<String> gone) {
        return switch (link.role()) {
            case FROM, TO -> true;
            case TRUNK -> Conversions.bringsReactant((Line) diagram.get(link.user()));
            case PRODUCT -> gone.containsAll(((Reaction) diagram.get(link.user())).products());
            case MEMBER ->
                diagram.get(link.user()).links().stream()
                        .allMatch(other -> other.role() != Link.Role.MEMBER || gone.contains(other.used()));
            case OWNER ->
                diagram.get(link.user()) instanceof Shape || survivingOwner(diagram, link.used(), gone) == null;
        };
    }

    /** A chain of features closes up over those that are taken out of it. */
    private static @Nullable String survivingOwner(Diagram diagram, @Nullable String owner, Set<String> gone) {
        String at = owner;
        for (int steps = 0; at != null && gone.contains(at); steps++) {
            at = steps <= gone.size() && diagram.get(at) instanceof Species before ? before.owner() : null;
        }
        return at;
    }

    private static Element forget(Diagram diagram, Element element, Set<String> gone) {
        if (element instanceof Species species
                && species.links().stream().anyMatch(link -> gone.contains(link.used()))) {
            return species.withOwner(survivingOwner(diagram, species.owner(), gone))
                    .withMembers(species.members().stream()
                            .filter(id -> !gone.contains(id))
                            .toList());
        }
        if (element instanceof Shape group && group.members().stream().anyMatch(gone::contains)) {
            return group.withMembers(
                    group.members().stream().filter(id -> !gone.contains(id)).toList());
        }
        if (element instanceof Line line) {
            Line kept = Branches.keeping(line, id -> !gone.contains(id));
            return kept instanceof Reaction reaction
                            && reaction.products().stream().anyMatch(gone::contains)
                    ? Products.with(
                            reaction,
                            reaction.products().stream()
                                    .filter(id -> !gone.contains(id))
                                    .toList())
                    : kept;
        }
        return element;
    }
}
