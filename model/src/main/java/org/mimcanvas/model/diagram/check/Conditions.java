package org.mimcanvas.model.diagram.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Reaction;

/** The contingencies on each line and conceptual entity, with those that a branch takes over from its trunk. */
final class Conditions {
    private final Map<String, List<Contingency>> byTarget = new HashMap<>();

    Conditions(Diagram diagram) {
        for (Line line : diagram.all(Line.class)) {
            if (line instanceof Contingency contingency) {
                add(contingency.to(), contingency);
            }
            Branch branch = line.branch();
            if (branch != null) {
                branch.inherits().forEach(id -> add(line.id(), (Contingency) diagram.get(id)));
            }
        }
    }

    List<Contingency> on(String id) {
        return byTarget.getOrDefault(id, List.of());
    }

    /** The stimulations and catalyses of which the line needs one; none if it also goes without them. */
    List<Contingency> activators(Element target) {
        if (hasBasalRate(target)) {
            return List.of();
        }
        return on(target.id()).stream().filter(c -> c.kind().activates()).toList();
    }

    static boolean hasBasalRate(Element target) {
        return (target instanceof Reaction reaction && reaction.rates().hasBasalRate())
                || (target instanceof Contingency contingency && contingency.hasBasalRate());
    }

    List<Contingency> ofKind(String id, ContingencyKind kind) {
        return on(id).stream().filter(c -> c.kind() == kind).toList();
    }

    private void add(String target, Contingency contingency) {
        byTarget.computeIfAbsent(target, key -> new ArrayList<>(2)).add(contingency);
    }
}
