package org.mimcanvas.model.diagram.whatif;

import java.util.List;
import java.util.Objects;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.ComplexPattern;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;

/** Which direction of a case a change to one of its lines bears on. */
public final class CaseRoles {
    private CaseRoles() {}

    /** Whether one direction of a case does what the line draws. */
    public static boolean does(Diagram diagram, Case way, String id, boolean forward) {
        if (diagram.get(id) instanceof Contingency cause) {
            return does(diagram, way, cause.to(), forward);
        }
        if (diagram.get(id) instanceof Reaction line && line.kind().makesBond()) {
            int gain = gain(way, id);
            return gain > 0 || (gain == 0 && forward);
        }
        if (diagram.get(id) instanceof Reaction line && line.kind() == ReactionKind.CLEAVAGE) {
            return gain(way, Objects.requireNonNull(line.to())) < 0;
        }
        return forward;
    }

    static int gain(Case way, String id) {
        return count(way.products(), id) - count(way.reactants(), id);
    }

    static int count(List<ComplexPattern> side, String id) {
        return (int)
                side.stream().flatMap(ComplexPattern::ids).filter(id::equals).count();
    }
}
