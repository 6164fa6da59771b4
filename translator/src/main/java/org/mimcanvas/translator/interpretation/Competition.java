package org.mimcanvas.translator.interpretation;

import java.util.List;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Locality;
import org.mimcanvas.model.diagram.Reaction;

/** The edit "these lines compete for one site": each line's bullet inhibits the other lines. */
public final class Competition {
    public static final String LABEL = "These lines compete for one site";

    private Competition() {}

    /** Whether they are bond lines with a species in common, and neither is built on the other. */
    public static boolean isPossible(Diagram diagram, String one, String other) {
        Locality locality = new Locality(diagram);
        return makesBond(diagram, one)
                && makesBond(diagram, other)
                && locality.isLocal(inhibition("", one, other))
                && locality.isLocal(inhibition("", other, one));
    }

    /** Adds the inhibitions that are missing. */
    public static Diagram among(Diagram diagram, List<String> lines) {
        Diagram changed = diagram;
        for (String one : lines) {
            for (String other : lines) {
                if (isPossible(diagram, one, other) && !inhibits(changed, one, other)) {
                    changed = changed.with(inhibition(changed.freshId(one + "_blocks_" + other), one, other));
                }
            }
        }
        return changed;
    }

    private static boolean makesBond(Diagram diagram, String id) {
        return diagram.find(id) instanceof Reaction line && line.kind().makesBond();
    }

    private static boolean inhibits(Diagram diagram, String bullet, String line) {
        return diagram.contingencies().stream()
                .anyMatch(each -> each.kind() == ContingencyKind.INHIBITION
                        && !each.anywhere()
                        && each.from().equals(bullet)
                        && each.to().equals(line));
    }

    private static Contingency inhibition(String id, String bullet, String line) {
        return Contingency.of(id, ContingencyKind.INHIBITION, bullet, line);
    }
}
