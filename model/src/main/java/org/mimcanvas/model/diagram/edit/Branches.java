package org.mimcanvas.model.diagram.edit;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Pin;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Route;
import org.mimcanvas.model.diagram.check.Validation;

/** Side lines of a trunk, and the contingencies that they take over from it. */
public final class Branches {
    private Branches() {}

    /** Why a line cannot have branches; null if it can. */
    public static @Nullable String whyNoTrunk(Element element) {
        if (element instanceof Reaction line) {
            return switch (line.kind()) {
                case MODIFICATION, DEGRADATION, STATE_COMBINATION ->
                    "A " + Keywords.inProse(line.kind()) + " does not branch.";
                default -> null;
            };
        }
        return element instanceof Contingency ? null : "A branch leaves a reaction line or a contingency.";
    }

    /**
     * A line like the trunk, which shares one of its ends and has {@code other} at the other.
     *
     * @param at where it leaves the trunk, as a fraction of the trunk's length
     */
    public static Line off(Diagram diagram, Line trunk, double at, End shared, String other) {
        String id = diagram.freshId("branch");
        Line copy = (Line) trunk.mapIds(used -> used.equals(trunk.id()) ? id : used)
                .withAnnotation(Annotation.NONE.withColor(trunk.annotation().color()));
        if (copy instanceof Reaction line && line.kind().hasProducts()) {
            copy = line.withProducts(List.of(other));
        } else {
            copy = shared == End.FROM ? copy.withEnds(trunk.from(), other) : copy.withEnds(other, trunk.to());
        }
        if (copy instanceof Reaction line) {
            copy = line.withAmount(0);
        }
        return copy.withBranch(new Branch(trunk.id(), shared, List.of()))
                .withRoute(Route.AUTOMATIC.withPin(shared, new Pin.OnLine(at)));
    }

    /** The same line, drawn all the way to the end that it shared. */
    public static Line detached(Line line) {
        return line.withBranch(null).withRoute(Routes.automatic(line));
    }

    /** The branch with a contingency of its trunk governing it, or no longer governing it. */
    public static Line inheriting(Line line, String contingency, boolean governs) {
        Branch branch = line.branch();
        if (branch == null || branch.inherits().contains(contingency) == governs) {
            return line;
        }
        Stream<String> others = branch.inherits().stream().filter(id -> !id.equals(contingency));
        List<String> inherits = (governs ? Stream.concat(others, Stream.of(contingency)) : others).toList();
        return line.withBranch(branch.withInherits(inherits));
    }

    /**
     * The contingencies that a branch could take over: those on its trunk, and those that the trunk has taken over,
     * unless the branch governs them.
     */
    public static List<String> inheritable(Diagram diagram, Line side) {
        Branch branch = side.branch();
        if (branch == null) {
            return List.of();
        }
        Set<String> ids = new LinkedHashSet<>(branch.inherits());
        for (Line line : Dependencies.lines(diagram, branch.trunk())) {
            if (line instanceof Contingency && branch.trunk().equals(line.to())) {
                ids.add(line.id());
            }
        }
        if (diagram.find(branch.trunk()) instanceof Line trunk && trunk.branch() != null) {
            ids.addAll(trunk.branch().inherits());
        }
        return ids.stream()
                .filter(id -> branch.inherits().contains(id) || mayInherit(diagram, side, id))
                .toList();
    }

    public static boolean mayInherit(Diagram diagram, Line side, String contingency) {
        return !contingency.equals(side.id())
                && Validation.whyNot(diagram, inheriting(side, contingency, true)) == null;
    }

    static Diagram released(Diagram diagram, String contingency) {
        return diagram.withAll(diagram.all(Line.class).stream()
                .map(line -> inheriting(line, contingency, false))
                .toList());
    }

    /** The line with its trunk and what it inherits cut down to the elements that are kept. */
    static Line keeping(Line line, Predicate<String> kept) {
        Branch branch = line.branch();
        if (branch == null) {
            return line;
        }
        if (!kept.test(branch.trunk())) {
            return detached(line);
        }
        List<String> inherits = branch.inherits().stream().filter(kept).toList();
        return inherits.equals(branch.inherits()) ? line : line.withBranch(branch.withInherits(inherits));
    }
}
