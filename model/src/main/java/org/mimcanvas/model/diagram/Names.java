package org.mimcanvas.model.diagram;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Limits;

/** What to call an element in front of the user, who knows names and never ids. */
public final class Names {
    /** Deeper nesting is elided, which also ends the cycles of a diagram with errors. */
    private static final int DEPTH = 5;

    private static final int MAX_MEMBERS = 4;

    private Names() {}

    /** A species' name, or a bullet's in the style of a term: {@code (A:B):C}, {@code [P~B]}. */
    public static String ofNode(Diagram diagram, @Nullable String id) {
        return node(diagram, id, DEPTH);
    }

    /** A phrase for any element: "p53", "binding of A and B", "inhibition by C of binding of A and B". */
    public static String of(Diagram diagram, @Nullable String id) {
        return element(diagram, id, DEPTH);
    }

    private static String node(Diagram diagram, @Nullable String id, int depth) {
        Element element = diagram.find(id);
        if (element instanceof Species species) {
            return qualified(diagram, species);
        }
        if (id != null && Groups.holdsSpecies(diagram, id)) {
            return group(diagram, id);
        }
        if (!(element instanceof Reaction line) || !line.kind().hasBullet()) {
            return id == null ? "nothing" : id;
        }
        if (depth == 0) {
            return "…";
        }
        String to = part(diagram, line.to(), depth - 1);
        return switch (line.kind()) {
            case MODIFICATION -> "[" + line.modifier() + "~" + to + "]";
            case COVALENT_BINDING -> "[" + part(diagram, line.from(), depth - 1) + "=" + to + "]";
            case BINDING -> part(diagram, line.from(), depth - 1) + ":" + to;
            default -> part(diagram, line.from(), depth - 1) + " with " + to;
        };
    }

    /** Features of different proteins often have one name, so a feature's comes after its protein's: {@code p53.TAD}. */
    private static String qualified(Diagram diagram, Species species) {
        Species root = species;
        for (int links = 0; links < Limits.NESTING && diagram.find(root.owner()) instanceof Species owner; links++) {
            root = owner;
        }
        return root.id().equals(species.id()) ? species.name() : root.name() + "." + species.name();
    }

    private static String group(Diagram diagram, String id) {
        List<String> members = Groups.expand(diagram, id);
        return members.stream()
                .limit(MAX_MEMBERS)
                .map(member -> ofNode(diagram, member))
                .collect(Collectors.joining(", ", "{", members.size() > MAX_MEMBERS ? ", …}" : "}"));
    }

    private static String part(Diagram diagram, @Nullable String id, int depth) {
        String name = node(diagram, id, depth);
        boolean bound = diagram.find(id) instanceof Reaction line && line.kind() == ReactionKind.BINDING;
        return bound && depth > 0 ? "(" + name + ")" : name;
    }

    private static String element(Diagram diagram, @Nullable String id, int depth) {
        Element element = diagram.find(id);
        if (element instanceof Reaction line) {
            return reaction(diagram, line);
        }
        if (element instanceof Contingency line) {
            String target = depth == 0 ? "…" : element(diagram, line.to(), depth - 1);
            String link = line.kind() == ContingencyKind.REQUIREMENT ? " of %s for %s" : " by %s of %s";
            return Keywords.inProse(line.kind()) + link.formatted(ofNode(diagram, line.from()), target);
        }
        if (element instanceof InertLine line) {
            return "line from " + end(diagram, line.from()) + " to " + end(diagram, line.to());
        }
        if (element instanceof Shape shape && !Groups.holdsSpecies(diagram, id)) {
            return (shape.owner() == null ? "shape" : "state")
                    + (shape.text().isBlank() ? "" : " \"" + shape.text() + "\"");
        }
        return element instanceof Caption caption ? "label \"" + caption.text() + "\"" : ofNode(diagram, id);
    }

    private static String end(Diagram diagram, @Nullable String id) {
        return id == null
                ? "a loose end"
                : diagram.find(id) instanceof Line && !diagram.isNode(id)
                        ? "another line"
                        : diagram.isNode(id) || Groups.holdsSpecies(diagram, id)
                                ? ofNode(diagram, id)
                                : "a " + of(diagram, id);
    }

    private static String reaction(Diagram diagram, Reaction line) {
        String from = ofNode(diagram, line.from());
        String to = ofNode(diagram, line.to());
        String products = line.products().stream()
                .distinct()
                .map(id -> ofNode(diagram, id))
                .collect(Collectors.joining(" and "));
        return Keywords.inProse(line.kind()) + " of "
                + switch (line.kind()) {
                    case BINDING, COVALENT_BINDING, STATE_COMBINATION -> from + " and " + to;
                    case MODIFICATION -> to + " by " + line.modifier();
                    case CLEAVAGE -> to + " by " + from;
                    case CONVERSION ->
                        Conversions.bringsReactant(line)
                                ? from + " as a further reactant"
                                : from + " into " + (products.isEmpty() ? "nothing" : products)
                                        + (line.reversible() ? " and back" : "");
                    case PRODUCTION -> products + (line.from() == null ? "" : " by " + from);
                    case DEGRADATION -> from;
                };
    }
}
