package org.mimcanvas.model.diagram.check;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;

/** What stops a line in every state, whatever else can be made. */
final class Obstacles {
    private final Diagram diagram;
    private final Conditions conditions;
    /** The nodes whose number can fall. */
    private final Set<String> consumed = new HashSet<>();
    /** The nodes of which there can be more than their own amount. */
    private final Set<String> supplied = new HashSet<>();

    Obstacles(Diagram diagram, Conditions conditions) {
        this.diagram = diagram;
        this.conditions = conditions;
        Deque<String> sources = new ArrayDeque<>();
        for (Element element : diagram.elements()) {
            if (element instanceof Reaction line) {
                if (line.kind() != ReactionKind.PRODUCTION && line.kind() != ReactionKind.CLEAVAGE) {
                    consumed.addAll(Nesting.ends(line));
                }
                sources.addAll(line.products());
                if (line.amount() > 0) {
                    sources.add(line.id());
                }
            } else if (element instanceof Species species && species.owner() != null) {
                consumed.add(species.owner());
                sources.add(species.owner());
            }
        }
        while (!sources.isEmpty()) {
            String id = sources.remove();
            if (supplied.add(id) && diagram.get(id) instanceof Reaction bullet) {
                sources.addAll(Nesting.ends(bullet));
            }
        }
    }

    /** A clause to follow "can never fire:", or null. */
    @Nullable
    String of(Reaction line) {
        List<String> needed = Nesting.ends(line);
        Set<Map.Entry<String, Boolean>> required = new HashSet<>();
        conditions.ofKind(line.id(), ContingencyKind.REQUIREMENT).forEach(c -> required.add(sourceOf(c)));
        List<Contingency> activators = conditions.activators(line);
        if (activators.size() == 1) {
            required.add(sourceOf(activators.get(0)));
        }
        for (Contingency inhibition : conditions.ofKind(line.id(), ContingencyKind.INHIBITION)) {
            String source = inhibition.from();
            if (!conditions.on(inhibition.id()).isEmpty()) {
                continue;
            }
            if (needed.contains(source) || required.contains(sourceOf(inhibition))) {
                return "it needs " + Names.ofNode(diagram, source) + ", which also inhibits it";
            }
            if (molecules(source) > 0 && !consumed.contains(source)) {
                return Names.ofNode(diagram, source) + " inhibits it, and nothing ever takes that away";
            }
        }
        String from = line.from();
        if (from != null && from.equals(line.to()) && molecules(from) == 1 && !supplied.contains(from)) {
            return "it needs two molecules of " + Names.ofNode(diagram, from) + ", and there is only one";
        }
        return null;
    }

    /** Under the combinatorial interpretation a bullet may be required anywhere, yet inhibit locally. */
    private static Map.Entry<String, Boolean> sourceOf(Contingency contingency) {
        return Map.entry(contingency.from(), contingency.anywhere());
    }

    /** The amount of a plain species; 0 for whatever is counted in some other way. */
    private long molecules(String id) {
        return diagram.get(id) instanceof Species species
                        && species.kind() != SpeciesKind.FEATURE
                        && species.kind() != SpeciesKind.CONCEPTUAL
                ? species.amount()
                : 0;
    }
}
