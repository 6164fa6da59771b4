package org.mimcanvas.model.diagram.edit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Conversions;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Route;

/** Edits of the side lines of a conversion. */
public final class SideLineEdits {
    private SideLineEdits() {}

    /** Whether it is a side line with one node, and no side lines of its own. */
    public static boolean canChangeSides(Diagram diagram, Reaction line) {
        return Conversions.isSideLine(diagram, line)
                && Conversions.sideLines(diagram, line).isEmpty()
                && (Conversions.bringsReactant(line) || line.products().size() == 1);
    }

    /** A further reactant as a further product, or the other way round, on the same course. */
    public static Reaction onOtherSide(Diagram diagram, Reaction line) {
        Reaction host = (Reaction) diagram.get(requireNonNull(line.branch()).trunk());
        Reaction turned = Conversions.bringsReactant(line)
                ? line.withEnds(host.from(), null)
                        .withProducts(List.of(requireNonNull(line.from())))
                        .withReversible(false)
                        .withBranch(new Branch(host.id(), End.FROM, List.of()))
                : line.withEnds(line.products().get(0), null)
                        .withProducts(List.of())
                        .withReversible(Conversions.trunk(diagram, line).reversible())
                        .withBranch(Branch.ofReactant(host.id()));
        Route route = line.route();
        List<Point> bends = new ArrayList<>(route.bends());
        Collections.reverse(bends);
        return (Reaction) turned.withRoute(
                        route.withStart(route.end()).withEnd(route.start()).withBends(bends))
                .withAppearance(line.appearance().withHeads(null, null));
    }
}
