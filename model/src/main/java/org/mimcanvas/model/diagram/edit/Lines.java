package org.mimcanvas.model.diagram.edit;

import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.check.Validation;

/** Adds a line or changes one. */
public final class Lines {
    private Lines() {}

    /** Why the editor will not draw a line; null if it will. Beyond the rules, it refuses a contingency's exact twin. */
    public static @Nullable String whyNot(Diagram diagram, Line candidate) {
        String reason = Validation.whyNot(diagram, candidate);
        if (reason == null && candidate instanceof Contingency line) {
            for (Line other : Dependencies.lines(diagram, line.to())) {
                if (other instanceof Contingency twin
                        && !twin.id().equals(line.id())
                        && Meaning.of(twin).equals(Meaning.of(line))) {
                    return "The " + Names.of(diagram, twin.id()) + " is already drawn.";
                }
            }
        }
        return reason;
    }

    /** Puts the line in. Its branches follow an end that has moved, and a contingency that has left a trunk lets go of them. */
    public static Diagram put(Diagram diagram, Line line) {
        Diagram changed = diagram.with(line);
        if (!(diagram.find(line.id()) instanceof Line old)) {
            return changed;
        }
        if (!Objects.equals(old.from(), line.from())) {
            changed = follow(changed, line, End.FROM);
        }
        if (!Objects.equals(old.to(), line.to())) {
            changed = Branches.released(follow(changed, line, End.TO), line.id());
        }
        return changed;
    }

    private static Diagram follow(Diagram diagram, Line trunk, End shared) {
        Diagram changed = diagram;
        String end = shared == End.FROM ? trunk.from() : trunk.to();
        for (Line branch : Dependencies.branches(diagram, trunk.id(), shared)) {
            Line moved = branch;
            if (end != null) {
                moved = shared == End.FROM ? branch.withEnds(end, branch.to()) : branch.withEnds(branch.from(), end);
            }
            changed = changed.with(end != null && whyNot(changed, moved) == null ? moved : Branches.detached(branch));
        }
        return changed;
    }

    /** Whether the line is of a kind that can carry the in-trans mark. */
    public static boolean takesInTrans(@Nullable Element element) {
        return element instanceof Contingency
                || (element instanceof Reaction line
                        && Set.of(ReactionKind.BINDING, ReactionKind.COVALENT_BINDING, ReactionKind.CLEAVAGE)
                                .contains(line.kind()));
    }

    public static boolean isInTrans(Line line) {
        return line instanceof Contingency contingency
                ? contingency.anywhere()
                : line instanceof Reaction reaction && reaction.inTrans();
    }

    public static Line withInTrans(Line line, boolean marked) {
        Line unplaced = line.withRoute(line.route().withMark(null));
        if (unplaced instanceof Contingency contingency) {
            return contingency.withAnywhere(marked);
        }
        return unplaced instanceof Reaction reaction ? reaction.withInTrans(marked) : line;
    }
}
