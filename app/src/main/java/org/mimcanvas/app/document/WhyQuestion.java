package org.mimcanvas.app.document;

import org.mimcanvas.model.calculus.Identifiers;
import org.mimcanvas.model.diagram.Copies;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Owners;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.translator.analysis.stepping.Script;

/** What the user asks "why?" about. */
public sealed interface WhyQuestion {
    /** A node alone, or comparisons of amounts. */
    record OfState(String query) implements WhyQuestion {}

    /** The last step of the run. */
    record OfStep(Script run) implements WhyQuestion {}

    /** How a node comes about. Where some is there at the start and a line makes more, that is the question. */
    static WhyQuestion ofNode(Diagram map, String id) {
        String node = map.find(Copies.original(map, id)) instanceof Species box
                ? new Owners(map).moleculeOf(box).id()
                : id;
        String name = Names.ofNode(map, node);
        boolean unique = map.elements().stream()
                .filter(other -> map.isNode(other.id()) && !other.id().equals(node))
                .noneMatch(other -> other.id().equals(name)
                        || (Copies.original(map, other.id()).equals(other.id())
                                && Names.ofNode(map, other.id()).equals(name)));
        boolean typable =
                name.matches("[^\"<>=!&|]*") && !name.matches("(?i).*\\b(and|or|not)\\b.*|.* \\+.*|[-+]?\\d[\\d.,]*");
        String operand = unique && typable ? name : Identifiers.quotedIfNeeded(node);
        boolean made = map.reactions().stream().anyMatch(line -> line.products().contains(node));
        long amount =
                made && map.get(node) instanceof Species box ? map.kinetics().molecules(box.amount()) : 0;
        return new OfState(amount == 0 ? operand : operand + " > " + amount);
    }
}
