package org.mimcanvas.app.editor.tools;

import static java.util.Objects.requireNonNullElse;

import org.mimcanvas.app.drawing.Figure;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.editor.canvas.Pen;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.edit.Move;

/** Drags the selection. The element that was pressed is the one that snaps to the grid and to guides. */
final class MoveTracker extends EditTracker {
    private final Move move;
    private final Point start;
    private final Rect box;
    private final Guides guides;

    MoveTracker(Workspace workspace, String pressed, Pointer press) {
        super(workspace, "Move");
        move = new Move(workspace.placed(), workspace.document().selection());
        start = press.at();
        Figure figure = workspace.drawing().figure(pressed);
        box = requireNonNullElse(figure.box(), Rect.around(workspace.snap(press), 0, 0));
        guides = new Guides(workspace, id -> !move.carries(id));
    }

    @Override
    Diagram result(Pointer pointer) {
        workspace.hint("Hold Shift to move along one axis, or Alt to move freely. Esc cancels.");
        double dx = pointer.at().x() - start.x();
        double dy = pointer.at().y() - start.y();
        Point centre = guides.snap(Rect.around(box.centre().plus(dx, dy), box.width(), box.height()), pointer);
        boolean across = Math.abs(dx) >= Math.abs(dy);
        return move.by(
                pointer.shift() && !across ? 0 : centre.x() - box.centre().x(),
                pointer.shift() && across ? 0 : centre.y() - box.centre().y());
    }

    @Override
    public void decorate(Pen pen) {
        guides.paint(pen);
    }
}
