package org.mimcanvas.model.diagram.edit;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.ComplexPattern;
import org.mimcanvas.model.diagram.Copies;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Settings;
import org.mimcanvas.model.diagram.Site;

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

    /** A line cannot do without what its cases name. */
    private static Set<String> withCaseNeeds(Diagram diagram, Set<String> ids) {
        Set<String> kept = Dependencies.withNeeds(diagram, ids);
        Set<String> wanted = new LinkedHashSet<>(kept);
        for (Case each : diagram.details().cases()) {
            if (!each.isNever() && each.lines().stream().anyMatch(kept::contains)) {
                wanted.addAll(each.lines());
                each.patterns().flatMap(ComplexPattern::ids).forEach(id -> {
                    Site site = diagram.details().site(id);
                    wanted.add(site == null ? id : site.on());
                });
            }
        }
        wanted.removeIf(id -> !diagram.contains(id));
        return wanted.size() == kept.size() ? kept : withCaseNeeds(diagram, wanted);
    }

    /** With the parameters and observables that it uses, and the nodes whose amounts those use. */
    private static Diagram of(Diagram diagram, Set<String> ids) {
        Diagram part = elements(diagram, ids);
        Set<String> wanted = new LinkedHashSet<>(ids);
        Definitions.namesUsed(part, diagram.kinetics()).stream()
                .filter(name -> diagram.contains(name) && !part.contains(name))
                .forEach(wanted::add);
        return wanted.size() == ids.size() ? Definitions.withThoseUsed(part, diagram.kinetics()) : of(diagram, wanted);
    }

    private static Diagram elements(Diagram diagram, Set<String> ids) {
        Set<String> kept = withCaseNeeds(diagram, ids);
        Diagram part = Diagram.of(
                Settings.DEFAULT.withDetails(diagram.details().keeping(kept::contains)),
                diagram.elements().stream()
                        .filter(element -> kept.contains(element.id()))
                        .map(element -> element instanceof Line line ? Branches.keeping(line, kept::contains) : element)
                        .toList());
        return Copies.standingAlone(part, diagram);
    }
}
