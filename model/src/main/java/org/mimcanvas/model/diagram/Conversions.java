package org.mimcanvas.model.diagram;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.mimcanvas.model.base.Limits;

/**
 * A conversion with its side lines, which together are one reaction: a side line brings a further reactant, or leads to
 * a further product. The trunk holds the rates, and says whether the reaction is reversible.
 */
public final class Conversions {
    private Conversions() {}

    public static boolean isSideLine(Diagram diagram, Line line) {
        Branch branch = line.branch();
        return line instanceof Reaction side
                && side.kind() == ReactionKind.CONVERSION
                && branch != null
                && diagram.find(branch.trunk()) instanceof Reaction trunk
                && trunk.kind() == ReactionKind.CONVERSION
                && (branch.shared() == End.FROM ? Objects.equals(trunk.from(), side.from()) : branch.reactant());
    }

    /** Whether the line is drawn to bring a further reactant to another. */
    public static boolean bringsReactant(Line line) {
        Branch branch = line.branch();
        return branch != null && branch.reactant();
    }

    /** The conversion that a side line belongs to; any other line is its own trunk. */
    public static Reaction trunk(Diagram diagram, Reaction line) {
        Reaction at = line;
        for (int depth = 0; depth <= Limits.NESTING && isSideLine(diagram, at); depth++) {
            at = (Reaction) diagram.get(requireNonNull(at.branch()).trunk());
        }
        return at;
    }

    /** In the order of their ids, since the order of the products decides what each keeps. */
    public static List<Reaction> sideLines(Diagram diagram, Reaction trunk) {
        if (trunk.kind() != ReactionKind.CONVERSION || !diagram.contains(trunk.id())) {
            return List.of();
        }
        List<Reaction> family = new ArrayList<>(List.of(trunk));
        for (int i = 0; i < family.size(); i++) {
            for (Link link : diagram.graph().outgoingEdgesOf(family.get(i).id())) {
                if (link.role() == Link.Role.TRUNK
                        && diagram.get(link.user()) instanceof Reaction side
                        && !side.id().equals(trunk.id())
                        && isSideLine(diagram, side)) {
                    family.add(side);
                }
            }
        }
        family.remove(0);
        family.sort(Comparator.comparing(Reaction::id));
        return family;
    }

    /** The nodes that one reaction uses up, the trunk's own first. One that is listed twice is used twice. */
    public static List<String> reactants(Diagram diagram, Reaction trunk) {
        List<String> ends = new ArrayList<>(1);
        ends.add(trunk.from());
        for (Reaction side : sideLines(diagram, trunk)) {
            if (bringsReactant(side)) {
                ends.add(side.from());
            }
        }
        ends.removeIf(Objects::isNull);
        return Groups.expand(diagram, ends);
    }

    /** The nodes that one reaction makes, likewise. */
    public static List<String> products(Diagram diagram, Reaction trunk) {
        List<String> ends = new ArrayList<>(trunk.products());
        sideLines(diagram, trunk).forEach(side -> ends.addAll(side.products()));
        return Groups.expand(diagram, ends);
    }

    /** A side line, with a fresh id, that makes the node one more reactant. */
    public static Reaction reactantLine(Diagram diagram, Reaction trunk, String node) {
        return Reaction.of(diagram.freshId(trunk.id() + "_reactant"), ReactionKind.CONVERSION, node, null)
                .withReversible(trunk.reversible())
                .withBranch(Branch.ofReactant(trunk.id()))
                .withAnnotation(Annotation.NONE.withColor(trunk.annotation().color()));
    }

    public static Diagram withReactant(Diagram diagram, Reaction trunk, String node) {
        return diagram.with(reactantLine(diagram, trunk, node));
    }

    /** Marks the trunk, and the lines from its further reactants, so that each reactant has a head. */
    public static Diagram withReversible(Diagram diagram, Reaction trunk, boolean reversible) {
        return diagram.withAll(Stream.concat(
                        Stream.of(trunk), sideLines(diagram, trunk).stream().filter(Conversions::bringsReactant))
                .map(line -> line.withReversible(reversible)
                        .withAppearance(line.appearance()
                                .withHeads(null, line.appearance().toHead())))
                .toList());
    }
}
