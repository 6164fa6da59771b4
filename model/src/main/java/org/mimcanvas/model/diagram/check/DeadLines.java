package org.mimcanvas.model.diagram.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Conversions;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.rules.Condition;

/**
 * Finds lines that can never fire and species that can never appear, without listing the network. It works out what could ever be present if nothing were
 * used up, so a line that it names is certainly dead, while some dead ones escape it. The diagram must have no errors.
 */
final class DeadLines {
    private enum State {
        /** Of a node. */
        PRESENT,
        /** Of a reaction that can fire, or a contingency that can be in force. */
        ACTIVE,
        /** Of a part of what allows a line, by its number. */
        POSSIBLE
    }

    private record Fact(State state, String id) {}

    private final Diagram diagram;
    private final Conditions conditions;
    private final Molecules molecules;
    private final Obstacles obstacles;

    /** What a change or an experiment may bring in. */
    private final Set<String> supplied;

    private final HornClauses<Fact> rules = new HornClauses<>();
    private int formulas;

    private DeadLines(Diagram diagram) {
        this.diagram = diagram;
        this.conditions = new Conditions(diagram);
        this.molecules = new Molecules(diagram);
        this.supplied = diagram.settings()
                .allChanges()
                .filter(change -> change.action().takesValue())
                .map(Change::target)
                .collect(Collectors.toSet());
        this.obstacles = new Obstacles(diagram, conditions, molecules);
    }

    static List<Problem> of(Diagram diagram) {
        DeadLines search = new DeadLines(diagram);
        diagram.species().forEach(search::addSpecies);
        diagram.all(Shape.class).forEach(search::addGroup);
        diagram.reactions().forEach(search::addReaction);
        diagram.contingencies().forEach(search::addContingency);
        List<Problem> dead = diagram.reactions().stream()
                .filter(line -> line.kind() != ReactionKind.STATE_COMBINATION)
                .filter(line -> !Conversions.isSideLine(diagram, line))
                .filter(line -> !search.rules.holds(active(line.id())))
                .map(search::explain)
                .toList();
        Set<String> named = dead.stream().flatMap(each -> each.ids().stream()).collect(Collectors.toSet());
        Stream<Problem> absent = diagram.species().stream()
                .filter(box -> !named.contains(box.id()) && search.neverAppears(box))
                .map(search::explain);
        return Stream.concat(dead.stream(), absent).toList();
    }

    /** One that takes part in nothing has a warning of its own. */
    private boolean neverAppears(Species box) {
        return !rules.holds(present(box.id()))
                && !molecules.isPart(box.id())
                && diagram.graph().outgoingEdgesOf(box.id()).stream()
                        .anyMatch(link -> !(diagram.get(link.user()) instanceof InertLine));
    }

    private Problem explain(Species box) {
        return Problem.warning(
                        box.name() + " can never appear: its amount is 0, and no line that can fire makes it.",
                        box.id())
                .withFix("Start with one " + box.name(), Fixes.amount(box.id(), 1));
    }

    private void addSpecies(Species species) {
        if (molecules.isPart(species.id())) {
            String owner = molecules.of(species.id());
            rules.add(present(species.id()), List.of(present(owner)));
            rules.add(present(owner), List.of(present(species.id())));
        } else if (!species.amount().is(0) || supplied.contains(species.id())) {
            rules.add(present(species.id()), List.of());
        }
    }

    private void addGroup(Shape group) {
        group.members().forEach(member -> rules.add(present(group.id()), List.of(present(member))));
    }

    private void addReaction(Reaction line) {
        if (Conversions.isSideLine(diagram, line)) {
            return;
        }
        Fact fires = active(line.id());
        List<String> products = Conversions.products(diagram, line);
        if (obstacles.of(line) == null) {
            if (molecules.isFold(line)) {
                Nesting.ends(line).forEach(end -> addLine(line, List.of(end)));
            } else {
                addLine(line, Nesting.needs(diagram, line));
            }
            if (line.reversible()) {
                addLine(line, products);
                Nesting.needs(diagram, line).forEach(end -> rules.add(present(end), List.of(fires)));
            }
        }
        products.forEach(product -> rules.add(present(product), List.of(fires)));
        if (line.kind().hasBullet()) {
            rules.add(present(line.id()), !line.amount().is(0) && line.kind().makesBond() ? List.of() : List.of(fires));
            // Explicitly, what lies in a complex is out of reach until the bond breaks.
            if (line.kind() == ReactionKind.BINDING
                    || diagram.settings().interpretation() == Interpretation.COMBINATORIAL) {
                release(line, present(line.id()));
            }
        } else if (line.kind() == ReactionKind.CLEAVAGE && diagram.find(line.to()) instanceof Reaction bond) {
            release(bond, fires);
        }
    }

    private void release(Reaction bond, Fact cause) {
        Nesting.ends(bond).forEach(end -> rules.add(present(end), List.of(cause)));
    }

    private void addContingency(Contingency line) {
        addLine(line, List.of(line.from()));
        if (line.kind() != ContingencyKind.INHIBITION && diagram.get(line.to()) instanceof Species) {
            rules.add(present(line.to()), List.of(active(line.id())));
        }
    }

    private void addLine(Line line, List<String> nodes) {
        List<Fact> premises = new ArrayList<>();
        nodes.forEach(node -> premises.add(present(node)));
        List<Contingency> on = conditions.on(line.id());
        if (!on.isEmpty()) {
            List<Integer> numbers = IntStream.range(0, on.size()).boxed().toList();
            premises.add(addCondition(
                    Condition.allowing(
                            numbers, i -> on.get(i).kind(), Conditions.hasBasalRate(line), Condition.Present::new),
                    on));
        }
        rules.add(active(line.id()), premises);
    }

    /** Gives the fact that it can hold. Its leaves number the contingencies, and any of those can fail to be in force. */
    private Fact addCondition(Condition condition, List<Contingency> on) {
        if (condition instanceof Condition.Present present) {
            return active(on.get(present.tally()).id());
        }
        Fact holds = new Fact(State.POSSIBLE, Integer.toString(++formulas));
        List<Fact> parts =
                condition.parts().stream().map(part -> addCondition(part, on)).toList();
        if (condition instanceof Condition.Any) {
            parts.forEach(part -> rules.add(holds, List.of(part)));
        } else {
            rules.add(holds, parts);
        }
        return holds;
    }

    private Problem explain(Reaction line) {
        String start = Phrases.subject(diagram, line) + " can never fire: ";
        String obstacle = obstacles.of(line);
        if (obstacle != null) {
            Problem problem = Problem.warning(start + obstacle + ".", line.id());
            String single = obstacles.loneMonomer(line);
            return single == null ? problem : problem.withFix("Start with two", Fixes.amount(single, 2));
        }
        for (String end : Nesting.needs(diagram, line)) {
            if (!rules.holds(present(end))) {
                return lacking(line, start + "there is never any ", end);
            }
        }
        Contingency unmet = conditions.ofKind(line.id(), ContingencyKind.REQUIREMENT).stream()
                .filter(c -> !rules.holds(active(c.id())))
                .findFirst()
                .orElseGet(() -> conditions.activators(line).get(0));
        String needs =
                start + "it needs " + (unmet.kind().activates() ? "a " : "the ") + Keywords.inProse(unmet.kind());
        return rules.holds(present(unmet.from()))
                ? Problem.warning(
                        needs + " from " + Names.ofNode(diagram, unmet.from()) + ", which is never in force.",
                        line.id(),
                        unmet.id())
                : lacking(line, needs + ", but there is never any ", unmet.from());
    }

    private Problem lacking(Reaction line, String start, String end) {
        String node = molecules.of(end);
        String name = Names.ofNode(diagram, node);
        if (diagram.get(node) instanceof Species) {
            return Problem.warning(
                            start + name + ". Its amount is 0, and no line that can fire makes it.", line.id(), node)
                    .withFix("Start with one " + name, Fixes.amount(node, 1));
        }
        return Problem.warning(start + name + ".", line.id(), node);
    }

    private static Fact present(String id) {
        return new Fact(State.PRESENT, id);
    }

    private static Fact active(String id) {
        return new Fact(State.ACTIVE, id);
    }
}
