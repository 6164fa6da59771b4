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
import org.mimcanvas.model.diagram.Conversions;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Groups;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;

/** What stops a line in every state, whatever else can be made. */
final class Obstacles {
    private final Diagram diagram;
    private final Conditions conditions;
    private final Molecules molecules;
    /** The nodes whose number can fall. */
    private final Set<String> consumed = new HashSet<>();
    /** The nodes of which there can be more than their own amount. */
    private final Set<String> supplied = new HashSet<>();

    Obstacles(Diagram diagram, Conditions conditions, Molecules molecules) {
        this.diagram = diagram;
        this.conditions = conditions;
        this.molecules = molecules;
        Deque<String> sources = new ArrayDeque<>();
        for (Reaction line : diagram.reactions()) {
            if (line.kind() != ReactionKind.PRODUCTION && line.kind() != ReactionKind.CLEAVAGE) {
                Nesting.needs(diagram, line).forEach(end -> consumed.add(molecules.of(end)));
            }
            sources.addAll(Groups.expand(diagram, line.products()));
            if (line.reversible()) {
                Conversions.products(diagram, line).forEach(product -> consumed.add(molecules.of(product)));
                sources.addAll(Nesting.needs(diagram, line));
            }
            if (!line.amount().is(0) && line.kind().makesBond()) {
                sources.add(line.id());
            }
        }
        diagram.contingencies().stream()
                .map(Contingency::to)
                .filter(id -> diagram.get(id) instanceof Species)
                .forEach(sources::add);
        while (!sources.isEmpty()) {
            String id = molecules.of(sources.remove());
            if (supplied.add(id) && diagram.get(id) instanceof Reaction bullet) {
                sources.addAll(Nesting.ends(bullet));
            }
        }
    }

    /** A clause to follow "can never fire:", or null. */
    @Nullable
    String of(Reaction line) {
        String monomer = loneMonomer(line);
        if (monomer != null) {
            return "it needs two molecules of " + Names.ofNode(diagram, monomer) + ", and there is only one";
        }
        List<String> needed = molecules.isFold(line) || line.reversible() ? List.of() : Nesting.ends(line);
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
            if (amount(source) > 0 && !consumed.contains(molecules.of(source))) {
                return Names.ofNode(diagram, source) + " inhibits it, and nothing ever takes that away";
            }
        }
        return null;
    }

    /** For a homodimer's line, the species if there is never more than one molecule of it. */
    @Nullable
    String loneMonomer(Reaction line) {
        String from = line.from();
        boolean dimer = from != null && line.kind().makesBond() && from.equals(line.to());
        return from != null && dimer && amount(from) == 1 && !supplied.contains(molecules.of(from))
                ? molecules.of(from)
                : null;
    }

    /** Under the combinatorial interpretation a bullet may be required anywhere, yet inhibit locally. */
    private static Map.Entry<String, Boolean> sourceOf(Contingency contingency) {
        return Map.entry(contingency.from(), contingency.anywhere());
    }

    /** Of the molecule that a box stands for; 0 for a bullet or a conceptual entity, which lines make. */
    private long amount(String id) {
        return diagram.get(molecules.of(id)) instanceof Species species && species.kind() != SpeciesKind.CONCEPTUAL
                ? diagram.kinetics().molecules(species.amount())
                : 0;
    }
}
