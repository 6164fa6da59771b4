package org.mimcanvas.model.diagram.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Link;
import org.mimcanvas.model.diagram.Locality;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;
import org.mimcanvas.model.expression.Expression;

/** Warnings about what follows the rules, but is seldom what its author meant. The diagram must have no errors. */
final class Traps {
    /** So many molecules are no longer counted one by one. */
    private static final double MANY = 10;

    private final Diagram diagram;
    private final Locality locality;
    private final Molecules molecules;
    private final boolean combinatorial;
    private final Map<String, Double> supplies = new HashMap<>();
    private final List<Problem> problems = new ArrayList<>();

    private Traps(Diagram diagram) {
        this.diagram = diagram;
        locality = new Locality(diagram);
        molecules = new Molecules(diagram);
        combinatorial = diagram.settings().interpretation() == Interpretation.COMBINATORIAL;
    }

    static List<Problem> of(Diagram diagram) {
        Traps traps = new Traps(diagram);
        diagram.contingencies().forEach(traps::checkSwitch);
        if (traps.combinatorial) {
            diagram.reactions().forEach(traps::checkSequestration);
        }
        return traps.problems;
    }

    /** A single DNA site or a stimulus is meant as a switch. */
    private void checkSwitch(Contingency line) {
        if (line.kind() != ContingencyKind.INHIBITION
                || line.saturation().half() != null
                || (combinatorial && locality.isLocal(line))
                || !diagram.isNode(line.from())
                || isMeantAsASwitch(line.from())) {
            return;
        }
        double inhibitors = supply(line.from());
        double inhibited = diagram.get(line.to()) instanceof Line target
                ? subject(target).mapToDouble(this::supply).max().orElse(0)
                : 0;
        if (Math.max(inhibitors, inhibited) * diagram.kinetics().moleculesPerUnit() < MANY) {
            return;
        }
        String id = line.id();
        Problem problem = Problem.warning(
                "One " + Names.ofNode(diagram, line.from()) + " anywhere stops " + Phrases.object(diagram, line.to())
                        + " altogether, however many molecules there are. That is how an inhibition works unless it"
                        + " is graded or local.",
                id);
        if (locality.isLocal(line.withAnywhere(false))) {
            problem = problem.withFix(
                    combinatorial ? "Make it local" : "Make it local, by reading the map combinatorially",
                    map -> Fixes.change(id, Contingency.class, now -> now.withAnywhere(false))
                            .apply(map.withInterpretation(Interpretation.COMBINATORIAL)));
        }
        Expression half = Expression.of((inhibitors > 0 ? inhibitors : inhibited) / 2);
        problems.add(problem.withFix(
                "Grade it, with half at " + half,
                Fixes.change(
                        id,
                        Contingency.class,
                        now -> now.withSaturation(now.saturation().withHalf(half)))));
    }

    private static Stream<String> subject(Line line) {
        return Stream.of(line.from(), line instanceof Reaction ? line.to() : null)
                .filter(Objects::nonNull);
    }

    private boolean isMeantAsASwitch(String node) {
        Element element = diagram.get(molecules.of(node));
        if (element instanceof Species box) {
            return box.kind() == SpeciesKind.CONCEPTUAL
                    || (box.kind() == SpeciesKind.DNA_SITE && diagram.kinetics().molecules(box.amount()) < MANY);
        }
        return element instanceof Reaction bullet && subject(bullet).anyMatch(this::isMeantAsASwitch);
    }

    /** How much of a node the amounts at the start could make. */
    private double supply(String node) {
        Double known = supplies.get(node);
        if (known == null) {
            Element element = diagram.get(molecules.of(node));
            if (element instanceof Reaction bullet) {
                known = diagram.kinetics().value(bullet.amount())
                        + subject(bullet).mapToDouble(this::supply).min().orElse(0);
            } else {
                known = element instanceof Species box ? diagram.kinetics().value(box.amount()) : 0;
            }
            supplies.put(node, known);
        }
        return known;
    }

    /** A bond that nothing else refers to was most likely drawn to take its partner out of action. */
    private void checkSequestration(Reaction line) {
        String actor = line.from();
        if (line.kind() != ReactionKind.PRODUCTION
                || line.freeOnly()
                || !(diagram.find(actor) instanceof Species box)
                || box.kind() == SpeciesKind.DNA_SITE
                || !diagram.details().casesOf(line.id()).isEmpty()) {
            return;
        }
        diagram.graph().outgoingEdgesOf(box.id()).stream()
                .map(link -> diagram.get(link.user()))
                .filter(this::isIdleBinding)
                .findFirst()
                .ifPresent(bond -> problems.add(Problem.warning(
                                Phrases.subject(diagram, line) + " goes on while " + Names.ofNode(diagram, actor)
                                        + " is bound in " + Names.ofNode(diagram, bond.id())
                                        + ", since under the combinatorial interpretation a line applies in every"
                                        + " complex.",
                                line.id(),
                                bond.id())
                        .withFix(
                                "Limit it to free " + Names.ofNode(diagram, actor),
                                Fixes.change(line.id(), Reaction.class, now -> now.withFreeOnly(true)))));
    }

    private boolean isIdleBinding(Element element) {
        return element instanceof Reaction bond
                && bond.kind() == ReactionKind.BINDING
                && !Objects.equals(bond.from(), bond.to())
                && diagram.graph().outgoingEdgesOf(bond.id()).stream()
                        .allMatch(
                                link -> link.role() == Link.Role.TO && diagram.get(link.user()) instanceof Contingency);
    }
}
