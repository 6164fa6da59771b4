package org.mimcanvas.model.diagram.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Conversions;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Groups;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Link;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;

/** What each kind of line may be attached to. */
final class Ends {
    private Ends() {}

    static List<Problem> problems(Diagram diagram) {
        List<Problem> problems = new ArrayList<>();
        for (Line line : diagram.all(Line.class)) {
            String fault = fault(diagram, line);
            if (fault != null) {
                String message = Phrases.subject(diagram, line) + " is not drawn correctly. " + fault;
                problems.add(withFix(diagram, line, Problem.error(message, line.id())));
            }
        }
        return problems;
    }

    /** The first rule that the line breaks, as a sentence. */
    static @Nullable String fault(Diagram diagram, Line line) {
        for (Link link : line.links()) {
            if (!diagram.contains(link.used()) && !link.used().equals(line.id())) {
                return "It is attached to \"" + link.used() + "\", which is not on the map.";
            }
        }
        String fault = null;
        if (line instanceof Reaction reaction) {
            fault = reaction(diagram, reaction);
        } else if (line instanceof Contingency contingency) {
            fault = contingency(diagram, contingency);
        }
        return fault != null ? fault : branch(diagram, line);
    }

    private static @Nullable String reaction(Diagram diagram, Reaction line) {
        ReactionKind kind = line.kind();
        if (!kind.hasProducts() && !line.products().isEmpty()) {
            return Phrases.oneOf(kind) + " has no products; only a conversion or a production does.";
        }
        if (line.reversible() && kind != ReactionKind.CONVERSION) {
            return "Only a conversion can be marked as reversible."
                    + (kind == ReactionKind.BINDING ? " A binding always is." : "");
        }
        return switch (kind) {
            case BINDING, COVALENT_BINDING ->
                first(molecule(diagram, kind, "start at", line.from()), molecule(diagram, kind, "end on", line.to()));
            case MODIFICATION -> modification(diagram, line);
            case CLEAVAGE -> first(molecule(diagram, kind, "start at", line.from()), cleaved(diagram.find(line.to())));
            case CONVERSION, PRODUCTION, DEGRADATION -> transformation(diagram, line);
            case STATE_COMBINATION ->
                isBullet(diagram, line.from()) && isBullet(diagram, line.to())
                        ? null
                        : "A state combination must join two bullets.";
        };
    }

    private static @Nullable String modification(Diagram diagram, Reaction line) {
        if (line.from() != null) {
            return "A modification starts at a label such as P, not at a species. To show its enzyme, draw a catalysis.";
        }
        if (line.modifier().isBlank()) {
            return "A modification needs a modifier, such as P.";
        }
        return molecule(diagram, line.kind(), "end on", line.to());
    }

    private static @Nullable String cleaved(@Nullable Element target) {
        ReactionKind kind = target instanceof Reaction line ? line.kind() : null;
        if (kind == ReactionKind.COVALENT_BINDING || kind == ReactionKind.MODIFICATION) {
            return null;
        }
        return "A cleavage must end on a covalent binding or a modification."
                + (kind == ReactionKind.BINDING ? " A non-covalent bond comes apart by itself." : "");
    }

    private static @Nullable String transformation(Diagram diagram, Reaction line) {
        ReactionKind kind = line.kind();
        if (line.to() != null) {
            return Phrases.oneOf(kind) + (kind.hasProducts() ? " lists \"products\", and" : "") + " has no \"to\".";
        }
        boolean fromNothing = kind == ReactionKind.PRODUCTION && line.from() == null;
        if (fromNothing && line.products().isEmpty()) {
            return "A production from nothing needs a product.";
        }
        boolean fromGroup = kind == ReactionKind.CONVERSION && Groups.holdsSpecies(diagram, line.from());
        String fault = fromNothing || fromGroup ? null : molecule(diagram, kind, "start at", line.from());
        for (String product : line.products()) {
            fault = first(
                    fault,
                    isStateCombination(diagram.find(product))
                            ? "A state combination is a condition, not a molecule, so it cannot be a product."
                            : Groups.holdsSpecies(diagram, product)
                                    ? null
                                    : molecule(diagram, kind, "end on", product));
        }
        return fault;
    }

    private static @Nullable String molecule(Diagram diagram, ReactionKind kind, String verb, @Nullable String id) {
        return diagram.isNode(id) ? null : needsNode(kind, verb, diagram.find(id));
    }

    private static String needsNode(Enum<?> kind, String verb, @Nullable Element end) {
        return Phrases.oneOf(kind) + " must " + verb + " a species, or the bullet of a binding or a modification."
                + (end instanceof Reaction line ? " " + Phrases.oneOf(line.kind()) + " has no bullet." : "");
    }

    private static @Nullable String contingency(Diagram diagram, Contingency line) {
        if (!diagram.isNode(line.from()) && !Groups.holdsSpecies(diagram, line.from())) {
            return needsNode(line.kind(), "start at", diagram.find(line.from()));
        }
        Element target = diagram.find(line.to());
        if (isStateCombination(target)) {
            return "A state combination never fires, so there is nothing to govern.";
        }
        if (target instanceof InertLine) {
            return "The line that it points at has no effect, so there is nothing to govern.";
        }
        boolean governable = target instanceof Line
                || line.to().equals(line.id())
                || (target instanceof Species species && species.kind() == SpeciesKind.CONCEPTUAL);
        return governable
                ? null
                : Phrases.oneOf(line.kind()) + " must point at a reaction line, at another contingency or at a"
                        + " conceptual entity" + (target instanceof Species ? ", not at a molecule." : ".");
    }

    private static @Nullable String branch(Diagram diagram, Line line) {
        Branch branch = line.branch();
        if (branch == null) {
            return null;
        }
        if (!(diagram.find(branch.trunk()) instanceof Line)) {
            return "A branch must leave another line.";
        }
        if (branch.reactant()
                && !(line instanceof Reaction side
                        && side.products().isEmpty()
                        && Conversions.isSideLine(diagram, side))) {
            return "A further reactant is a conversion without products, which ends on another conversion.";
        }
        boolean sound = branch.inherits().stream().allMatch(id -> diagram.find(id) instanceof Contingency);
        return sound ? null : "A branch can take over only contingencies from its trunk.";
    }

    private static Problem withFix(Diagram diagram, Line line, Problem problem) {
        if (fault(diagram, line.withBranch(null)) == null) {
            return problem.withFix(
                    "Make it a line of its own", Fixes.change(line.id(), Line.class, l -> l.withBranch(null)));
        }
        if (line instanceof Reaction reaction) {
            if (reaction.reversible() && fault(diagram, reaction.withReversible(false)) == null) {
                return problem.withFix(
                        "Take the mark away", Fixes.change(line.id(), Reaction.class, l -> l.withReversible(false)));
            }
            String to = reaction.to();
            if (to != null && fault(diagram, endAsProduct(reaction)) == null) {
                return problem.withFix(
                        "Make " + Names.ofNode(diagram, to) + " its product",
                        Fixes.change(line.id(), Reaction.class, Ends::endAsProduct));
            }
            if (reaction.modifier().isBlank() && fault(diagram, reaction.withModifier("P")) == null) {
                return problem.withFix("Label it P", Fixes.change(line.id(), Reaction.class, l -> l.withModifier("P")));
            }
        }
        return problem.withFix("Delete the line", Fixes.delete(line.id()));
    }

    private static Reaction endAsProduct(Reaction line) {
        List<String> products = new ArrayList<>(line.products());
        if (line.to() != null && !products.contains(line.to())) {
            products.add(line.to());
        }
        return line.withEnds(line.from(), null).withProducts(products);
    }

    private static boolean isBullet(Diagram diagram, @Nullable String id) {
        return diagram.find(id) instanceof Reaction line && line.kind().hasBullet();
    }

    private static boolean isStateCombination(@Nullable Element element) {
        return element instanceof Reaction line && line.kind() == ReactionKind.STATE_COMBINATION;
    }

    private static @Nullable String first(@Nullable String fault, @Nullable String next) {
        return fault != null ? fault : next;
    }
}
