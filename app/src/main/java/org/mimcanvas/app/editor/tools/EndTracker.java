package org.mimcanvas.app.editor.tools;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.Figure;
import org.mimcanvas.app.drawing.Hit;
import org.mimcanvas.app.drawing.geometry.Polyline;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.editor.canvas.Pen;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Pin;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.edit.LineEnd;

/** Drags an end of a line: along what it is attached to, or onto something else. */
final class EndTracker implements Tracker {
    private final Workspace workspace;
    private final LineEnd end;
    private final DropTargets targets;
    private final boolean aimsAtLines;
    private @Nullable Hit over;
    private @Nullable Point loose;

    EndTracker(Workspace workspace, LineEnd end) {
        this.workspace = workspace;
        this.end = end;
        targets = end.isForkStart()
                ? new DropTargets(workspace, id -> Optional.of("The way to a further product starts on its own line."))
                : DropTargets.of(workspace, end::attachedTo);
        aimsAtLines = workspace.diagram().find(end.host()) instanceof Line && !end.isOnBullet(workspace.diagram());
    }

    @Override
    public void drag(Pointer pointer) {
        workspace.hint("Slide the end along what it is attached to, or drop it on anything that is lit. Esc cancels.");
        Line moved = moved(pointer);
        loose = moved == null ? pointer.at() : null;
        workspace.canvas().preview(moved == null ? null : result(moved));
        if (moved == null && over != null) {
            targets.whyNot(over.id()).ifPresent(reason -> workspace.refuse(reason, pointer));
        }
    }

    @Override
    public void drop(Pointer pointer) {
        Line moved = moved(pointer);
        if (moved != null) {
            SharedStretches.commit(workspace, over == null ? "Move end" : "Reconnect", moved, result(moved));
        } else if (over != null) {
            targets.whyNot(over.id()).ifPresent(workspace::tell);
        }
    }

    @Override
    public void decorate(Pen pen) {
        targets.light(pen, aimsAtLines, id -> id.equals(end.line().id()));
        if (over != null) {
            DropTargets.mark(pen, over.id(), aimsAtLines, loose == null ? Pen.Tone.CHOSEN : Pen.Tone.ILLEGAL);
        }
        if (loose != null) {
            pen.dashedLine(List.of(RoutePinning.pointOf(workspace.drawing(), end), loose), Pen.Tone.SELECTED);
        }
    }

    private Diagram result(Line moved) {
        Diagram changed = SharedStretches.put(workspace.drawing(), workspace.diagram(), moved);
        return over == null ? workspace.steadied(changed) : changed;
    }

    /** Null where the end cannot go. */
    private @Nullable Line moved(Pointer pointer) {
        Figure host = workspace.drawing().find(end.host());
        Hit hit = targets.at(pointer.at(), id -> !id.equals(end.line().id()));
        boolean onHost = host != null && distance(host, pointer.at()) < workspace.reach();
        over = hit == null || hit.id().equals(end.host()) || (onHost && hit.part() != Hit.Part.BULLET) ? null : hit;
        if (over != null) {
            return targets.whyNot(over.id()).isEmpty() ? attached(over, pointer) : null;
        }
        if (host != null && distance(host, pointer.at()) < 4 * workspace.reach()) {
            return RoutePinning.pin(workspace.drawing(), end, pinOn(host, pointer));
        }
        return end.line() instanceof InertLine ? end.looseAt(workspace.snap(pointer)) : null;
    }

    private Line attached(Hit target, Pointer pointer) {
        Line line = end.attachedTo(target.id());
        return line instanceof Contingency ? SharedStretches.aimed(workspace, line, pointer) : line;
    }

    private @Nullable Pin pinOn(Figure host, Pointer pointer) {
        Rect box = host.box();
        if (box != null) {
            return RoutePinning.onBox(box, pointer.at(), workspace.snap(pointer));
        }
        Polyline.Spot spot = RoutePinning.along(workspace, host.id(), pointer);
        boolean backOnBullet = end.isOnBullet(workspace.diagram())
                && host.bullet() != null
                && host.bullet().distance(spot.point()) < 2 * Figure.BULLET_RADIUS;
        return backOnBullet ? null : new Pin.OnLine(spot.fraction());
    }

    private static double distance(Figure figure, Point point) {
        Rect box = figure.box();
        return point.distance(
                box != null
                        ? box.nearest(point)
                        : figure.paths().get(0).nearest(point).point());
    }
}
