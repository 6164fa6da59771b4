package org.mimcanvas.model.diagram.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.ComplexPattern;
import org.mimcanvas.model.diagram.Details;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Link;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Seed;
import org.mimcanvas.model.diagram.Site;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;

/** Warnings about what is drawn or set, but does nothing. */
final class Oversights {
    private final Diagram diagram;
    private final Set<String> used = new HashSet<>();
    private final Set<String> trunks = new HashSet<>();
    private final List<Problem> problems = new ArrayList<>();

    private Oversights(Diagram diagram) {
        this.diagram = diagram;
    }

    static List<Problem> of(Diagram diagram) {
        Oversights found = new Oversights(diagram);
        for (Element element : diagram.elements()) {
            for (Link link : element.links()) {
                (link.role() == Link.Role.TRUNK ? found.trunks : found.used).add(link.used());
            }
        }
        Details details = diagram.details();
        Stream.concat(
                        details.cases().stream().flatMap(Case::patterns),
                        details.seeds().stream().map(Seed::complex))
                .flatMap(ComplexPattern::ids)
                .forEach(found.used::add);
        diagram.elements().forEach(found::check);
        details.sites().forEach(found::site);
        return found.problems;
    }

    private void check(Element element) {
        if (element instanceof Species species) {
            species(species);
        } else if (element instanceof Reaction line) {
            reaction(line);
        } else if (element instanceof InertLine line
                && !line.reason().equals(InertLine.SHOWS_FORMULA)
                && !isPlainArrow(line)) {
            String reason = line.reason().isBlank() ? "" : ": " + line.reason().replaceFirst("\\.$", "");
            problems.add(warning(line, "has no effect" + reason + "."));
        }
    }

    /** Whoever drew it meant no reaction. */
    private static boolean isPlainArrow(InertLine line) {
        return line.reason().isBlank() && line.appearance().lineStyle() != null;
    }

    private void species(Species species) {
        if (species.kind() == SpeciesKind.FEATURE) {
            if (!species.amount().is(0)) {
                ignoredAmount(species, "a feature is part of its owner's molecule");
            }
        } else if (!used.contains(species.id())) {
            problems.add(warning(species, "takes part in nothing: no line is attached to it.")
                    .withFix("Delete it", Fixes.delete(species.id())));
        }
    }

    private void reaction(Reaction line) {
        if (!line.amount().is(0) && !line.kind().makesBond()) {
            ignoredAmount(line, "only the bullet of a binding or a modification is a species");
        }
        // Of a conversion and its branches, any one may end on a sink.
        if (line.products().isEmpty()
                && line.to() == null
                && line.from() != null
                && line.branch() == null
                && !line.reversible()
                && !trunks.contains(line.id())) {
            if (line.kind() == ReactionKind.CONVERSION) {
                problems.add(warning(line, "has no products, so it acts as a degradation.")
                        .withFix(
                                "Make it a degradation",
                                Fixes.change(line.id(), Reaction.class, l -> l.withKind(ReactionKind.DEGRADATION))));
            } else if (line.kind() == ReactionKind.PRODUCTION) {
                String message = "The production by " + Names.ofNode(diagram, line.from()) + " has no products.";
                problems.add(Problem.warning(message, line.id()).withFix("Delete the line", Fixes.delete(line.id())));
            }
        }
    }

    private void site(Site site) {
        if (site.count() > 1 && diagram.settings().interpretation() != Interpretation.COMBINATORIAL) {
            String message = "The " + site.count() + " like sites \"" + site.name()
                    + "\" count as one, since only the combinatorial interpretation tells them apart.";
            problems.add(Problem.warning(
                            message,
                            Stream.of(site.on()).filter(diagram::contains).toArray(String[]::new))
                    .withFix("Read it combinatorially", d -> d.withInterpretation(Interpretation.COMBINATORIAL)));
        }
    }

    private void ignoredAmount(Element element, String reason) {
        problems.add(warning(element, "has an amount, which is ignored: " + reason + ".")
                .withFix("Set it to 0", Fixes.amount(element.id(), 0)));
    }

    private Problem warning(Element element, String predicate) {
        return Problem.warning(Phrases.subject(diagram, element) + " " + predicate, element.id());
    }
}
