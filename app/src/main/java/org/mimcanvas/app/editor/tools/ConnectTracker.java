package org.mimcanvas.app.editor.tools;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.Hit;
import org.mimcanvas.app.editor.canvas.Pen;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;
import org.mimcanvas.model.diagram.edit.Lines;
import org.mimcanvas.model.diagram.edit.Naming;

/** Draws a line, by a drag or by a click at each end. Legal targets are lit, and an illegal one says why. */
final class ConnectTracker implements Tracker {
    /** A drop in the open makes a species only this far from the start, in pixels of the map. */
    private static final double ROOM_FOR_A_SPECIES = 50;

    private final Workspace workspace;
    private final Connection connection;
    private final Hit start;
    private final DropTargets targets;
    private @Nullable Hit over;
    private @Nullable Point loose;
    private boolean hasLeftStart;
    private boolean lingers;

    ConnectTracker(Workspace workspace, Connection connection, Hit start) {
        this.workspace = workspace;
        this.connection = connection;
        this.start = start;
        targets = DropTargets.of(workspace, id -> connection.to(workspace.diagram(), id));
    }

    @Override
    public void drag(Pointer pointer) {
        workspace.hint(connection.hint());
        Hit hit = targets.at(pointer.at());
        hasLeftStart |= hit == null || !hit.id().equals(start.id()) || isOwnLine(hit, pointer);
        over = hasLeftStart ? hit : null;
        loose = pointer.at();
        Diagram preview = null;
        if (over != null) {
            Line line = connection.to(workspace.diagram(), over, pointer);
            String reason = Lines.whyNot(workspace.diagram(), line);
            if (reason == null) {
                loose = null;
                preview = workspace.diagram().with(line);
                workspace.explain(Names.of(preview, line.id()), pointer);
            } else {
                workspace.refuse(reason, pointer);
            }
        }
        workspace.canvas().preview(preview);
    }

    @Override
    public void click(Pointer pointer) {
        boolean first = !lingers;
        lingers = first;
        if (first) {
            return;
        }
        if (pointer.clicks() == 2 && !hasLeftStart) {
            workspace.nameField().rename(start.id());
        } else {
            end(pointer);
        }
    }

    @Override
    public void drop(Pointer pointer) {
        // A hand that slips within the first species means a click, not a homodimer.
        lingers = !hasLeftStart && !lingers;
        if (!lingers && !end(pointer) && isInTheOpen(pointer)) {
            Species species = Naming.freshSpecies(workspace.diagram(), SpeciesKind.ELEMENTARY, workspace.snap(pointer));
            workspace.nameField().add(connection.label(), species, (diagram, named) -> {
                Diagram grown = diagram.with(named);
                return SharedStretches.put(workspace.drawing(), grown, connection.to(grown, named.id()));
            });
        }
    }

    @Override
    public boolean lingers() {
        return lingers;
    }

    @Override
    public void decorate(Pen pen) {
        boolean wholeLines = !connection.endsOnMolecule();
        targets.light(pen, wholeLines, start.id()::equals);
        if (over != null) {
            DropTargets.mark(pen, over.id(), wholeLines, loose == null ? Pen.Tone.CHOSEN : Pen.Tone.ILLEGAL);
        }
        if (loose != null) {
            pen.dashedLine(List.of(start.point(), loose), Pen.Tone.SELECTED);
        }
    }

    /** Tells whether there was anything under the pointer. */
    private boolean end(Pointer pointer) {
        Hit hit = targets.at(pointer.at());
        if (hit != null) {
            Line line = connection.to(workspace.diagram(), hit, pointer);
            String reason = Lines.whyNot(workspace.diagram(), line);
            if (reason == null) {
                SharedStretches.commit(
                        workspace,
                        connection.label(),
                        line,
                        SharedStretches.put(workspace.drawing(), workspace.diagram(), line));
            } else {
                workspace.tell(reason);
            }
        }
        return hit != null;
    }

    /** A bullet may govern its own line, which the pointer can reach without ever leaving it. */
    private boolean isOwnLine(Hit hit, Pointer pointer) {
        return !connection.endsOnMolecule()
                && hit.part() != Hit.Part.BOX
                && pointer.at().distance(start.point()) > 3 * workspace.reach();
    }

    private boolean isInTheOpen(Pointer pointer) {
        return connection.endsOnMolecule()
                && workspace.canvas().viewport().visible().contains(pointer.at())
                && pointer.at().distance(start.point()) >= ROOM_FOR_A_SPECIES;
    }
}
