package org.mimcanvas.app.editor.tools;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Pin;
import org.mimcanvas.model.diagram.edit.Branches;
import org.mimcanvas.model.diagram.edit.Dependencies;
import org.mimcanvas.model.diagram.edit.LineEnd;
import org.mimcanvas.model.diagram.edit.Lines;

/**
 * Keeps what branches inherit in step with a gesture. A contingency governs the branches that leave its line beyond it,
 * seen from the shared end. Only the line that was dragged is judged anew, so no other change of course alters a meaning.
 */
final class SharedStretches {
    private SharedStretches() {}

    /** The contingency, pinned at the pointer if its place on the line matters or the user asks for that with Shift. */
    static Line aimed(Workspace workspace, Line contingency, Pointer pointer) {
        String target = contingency.to();
        if (target == null || !(workspace.diagram().find(target) instanceof Line)) {
            return contingency;
        }
        boolean branched = Stream.of(End.values())
                .anyMatch(end ->
                        !Dependencies.branches(workspace.diagram(), target, end).isEmpty());
        return branched || pointer.shift()
                ? contingency.withRoute(contingency
                        .route()
                        .withEnd(new Pin.OnLine(
                                RoutePinning.along(workspace, target, pointer).fraction())))
                : contingency;
    }

    /** Commits the result of putting the line in, and says if a branch's meaning has changed. */
    static void commit(Workspace workspace, String label, Line line, Diagram result) {
        Diagram plain = Lines.put(workspace.diagram(), line);
        workspace.commit(label, result);
        workspace.document().select(List.of(line.id()));
        workspace.diagram().all(Line.class).stream()
                .filter(branch -> !Objects.equals(branch.branch(), ((Line) plain.get(branch.id())).branch()))
                .findFirst()
                .ifPresent(branch -> workspace.tell(account(workspace.diagram(), branch)));
    }

    /** Puts the line in, with what follows from its place on a trunk, as the drawing before the gesture shows that. */
    static Diagram put(Drawing drawing, Diagram diagram, Line line) {
        Diagram plain = Lines.put(diagram, asBranch(drawing, line));
        return plain.withAll(asContingency(drawing, plain, line));
    }

    private static Line asBranch(Drawing drawing, Line line) {
        Branch branch = line.branch();
        if (branch == null
                || !(line.route().pin(branch.shared()) instanceof Pin.OnLine at)
                || !moved(drawing, line, branch.shared())) {
            return line;
        }
        Line judged = line;
        for (String id : Branches.inheritable(drawing.diagram(), line)) {
            if (drawing.diagram().find(id) instanceof Contingency contingency) {
                boolean governs = contingency.to().equals(branch.trunk())
                        ? isShared(
                                placeOf(drawing, new LineEnd(contingency, 0, End.TO), branch.trunk()),
                                at.at(),
                                branch.shared())
                        : passesOn(drawing.diagram(), branch, id);
                judged = Branches.inheriting(judged, id, governs);
            }
        }
        return judged;
    }

    /** Whether a trunk that is itself a branch hands on a contingency that it has inherited. */
    private static boolean passesOn(Diagram diagram, Branch branch, String contingency) {
        Branch above = diagram.find(branch.trunk()) instanceof Line trunk ? trunk.branch() : null;
        return above != null
                && above.shared() == branch.shared()
                && above.inherits().contains(contingency);
    }

    private static List<Line> asContingency(Drawing drawing, Diagram diagram, Line line) {
        List<Line> changed = new ArrayList<>();
        if (line instanceof Contingency contingency
                && contingency.route().end() instanceof Pin.OnLine at
                && !new LineEnd(line, 0, End.TO).isShared()
                && moved(drawing, line, End.TO)) {
            for (Line side : Dependencies.lines(diagram, contingency.to())) {
                Branch branch = side.branch();
                if (branch != null
                        && branch.trunk().equals(contingency.to())
                        && !side.id().equals(line.id())) {
                    boolean governs = isShared(
                            at.at(),
                            placeOf(drawing, new LineEnd(side, 0, branch.shared()), branch.trunk()),
                            branch.shared());
                    Stream.concat(Stream.of(side), Dependencies.branches(diagram, side.id(), branch.shared()).stream())
                            .filter(governed -> !governs || Branches.mayInherit(diagram, governed, line.id()))
                            .forEach(governed -> changed.add(Branches.inheriting(governed, line.id(), governs)));
                }
            }
        }
        return changed;
    }

    private static boolean moved(Drawing drawing, Line line, End end) {
        return !(drawing.diagram().find(line.id()) instanceof Line old)
                || !Objects.equals(old.route().pin(end), line.route().pin(end));
    }

    private static boolean isShared(double place, double fork, End shared) {
        return shared == End.FROM ? place < fork : place > fork;
    }

    private static double placeOf(Drawing drawing, LineEnd end, String trunk) {
        return RoutePinning.fraction(RoutePinning.pathOf(drawing, trunk), RoutePinning.pointOf(drawing, end));
    }

    private static String account(Diagram diagram, Line line) {
        List<String> inherits = requireNonNull(line.branch()).inherits();
        String names = inherits.stream().map(id -> Names.of(diagram, id)).collect(Collectors.joining("; "));
        return "The " + Names.of(diagram, line.id()) + " now shares "
                + (inherits.isEmpty() ? "no contingency with its trunk." : "with its trunk: " + names + ".");
    }
}
