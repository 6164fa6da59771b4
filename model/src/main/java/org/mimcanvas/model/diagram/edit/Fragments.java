package org.mimcanvas.model.diagram.edit;

import java.util.Collection;
import java.util.Set;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Settings;

/** Parts of a diagram that stand on their own, for the clipboard. */
public final class Fragments {
    private Fragments() {}

    /** The elements, their belongings, and whatever their lines are attached to. */
    public static Diagram copy(Diagram diagram, Collection<String> ids) {
        return of(diagram, Dependencies.withBelongings(diagram, ids));
    }

    /** All that deleting the elements takes along, so that pasting it back loses no line. */
    public static Diagram cut(Diagram diagram, Collection<String> ids) {
        return of(diagram, Deletion.takenAlong(diagram, Dependencies.withBelongings(diagram, ids)));
    }

    private static Diagram of(Diagram diagram, Set<String> ids) {
        Set<String> kept = Dependencies.withNeeds(diagram, ids);
        return Diagram.of(
                Settings.DEFAULT,
                diagram.elements().stream()
                        .filter(element -> kept.contains(element.id()))
                        .map(element -> element instanceof Line line ? Branches.keeping(line, kept::contains) : element)
                        .toList());
    }
}
