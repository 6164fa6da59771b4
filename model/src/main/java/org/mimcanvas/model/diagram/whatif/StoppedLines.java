package org.mimcanvas.model.diagram.whatif;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Conversions;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Quantity;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.expression.Expression;

/**
 * Lines that never fire and contingencies that are never in force. Merely leaving out a requirement, or a line's last
 * enzyme, would set its line free, so that is stopped too.
 */
final class StoppedLines {
    private final Diagram diagram;
    private final Set<String> spelledOut;
    private final Map<String, List<Contingency>> on = new HashMap<>();
    private final Map<String, List<String>> governed = new HashMap<>();

    /** Each with the element to blame. */
    private final Map<String, String> stopped = new LinkedHashMap<>();

    private final Map<String, Element> slowed = new LinkedHashMap<>();

    StoppedLines(Diagram diagram) {
        this.diagram = diagram;
        spelledOut = diagram.details().cases().stream()
                .flatMap(each -> each.lines().stream())
                .collect(Collectors.toSet());
        for (Line line : diagram.all(Line.class)) {
            if (line instanceof Contingency contingency) {
                link(
                        contingency,
                        diagram.find(contingency.to()) instanceof Reaction side
                                ? Conversions.trunk(diagram, side).id()
                                : contingency.to());
            }
            for (String id :
                    line.branch() == null ? List.<String>of() : line.branch().inherits()) {
                if (diagram.find(id) instanceof Contingency inherited) {
                    link(inherited, line.id());
                }
            }
        }
    }

    private void link(Contingency contingency, String target) {
        // An enzyme that cases spell out acts through those alone.
        if (!spelledOut.contains(contingency.id())) {
            on.computeIfAbsent(target, id -> new ArrayList<>()).add(contingency);
            governed.computeIfAbsent(contingency.id(), id -> new ArrayList<>()).add(target);
        }
    }

    void stop(String line, String cause, Set<String> locked) {
        Deque<String> next = new ArrayDeque<>(List.of(line));
        while (!next.isEmpty()) {
            String id = next.remove();
            if (!locked.contains(id) && stopped.putIfAbsent(id, cause) == null) {
                for (String target : governed.getOrDefault(id, List.of())) {
                    lose((Contingency) diagram.get(id), diagram.get(target), next);
                }
            }
        }
    }

    private void lose(Contingency lost, Element target, Deque<String> next) {
        List<Contingency> all = on.getOrDefault(target.id(), List.of());
        boolean lastActivator = lost.kind().activates()
                && all.stream().noneMatch(each -> each.kind().activates() && !stopped.containsKey(each.id()));
        if (!lastActivator && lost.kind() != ContingencyKind.REQUIREMENT) {
            return;
        }
        Expression basal = Quantity.BASAL_RATE.of(target);
        if (target instanceof Species) {
            all.forEach(each -> next.add(each.id()));
        } else if (!lastActivator
                || basal == null
                || diagram.kinetics().resolve(basal).is(0)) {
            next.add(target.id());
        } else if (target instanceof Reaction || Quantity.RATE.appliesTo(target)) {
            slowed.put(target.id(), Quantity.RATE.with(target, basal));
        }
    }

    Map<String, String> causes() {
        return Collections.unmodifiableMap(stopped);
    }

    /** The lines that have lost all their stimulations and catalyses, with their basal rate as their rate. */
    List<Element> slowed() {
        return List.copyOf(slowed.values());
    }
}
