package org.mimcanvas.app.editor.tools;

import javafx.scene.Cursor;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.editor.canvas.MapCanvas;
import org.mimcanvas.app.editor.canvas.Pen;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Size;
import org.mimcanvas.model.diagram.Species;

/** A corner of a box; {@code east} and {@code south} are 1 or -1. The opposite corner stays where it is. */
record ResizeHandle(Species species, Rect box, int east, int south) implements Handle {
    /** Two steps of the grid, which keeps the centre on it too. */
    private static final double STEP = 2 * MapCanvas.GRID;

    @Override
    public Point at() {
        return corner(east, south);
    }

    @Override
    public Cursor cursor() {
        if (east > 0) {
            return south > 0 ? Cursor.SE_RESIZE : Cursor.NE_RESIZE;
        }
        return south > 0 ? Cursor.SW_RESIZE : Cursor.NW_RESIZE;
    }

    @Override
    public void paint(Pen pen) {
        pen.squareHandle(at());
    }

    @Override
    public Tracker track(Workspace workspace) {
        Diagram before = workspace.placed();
        Point fixed = corner(-east, -south);
        return new EditTracker(workspace, "Resize") {
            @Override
            Diagram result(Pointer pointer) {
                double step = workspace.snaps(pointer) ? STEP : 1;
                double width = Math.max(STEP, Math.round(east * (pointer.at().x() - fixed.x()) / step) * step);
                double height = Math.max(STEP, Math.round(south * (pointer.at().y() - fixed.y()) / step) * step);
                return before.with(species.withSize(new Size(width, height))
                        .withPosition(fixed.plus(east * width / 2, south * height / 2)));
            }
        };
    }

    private Point corner(int across, int down) {
        return box.centre().plus(across * box.width() / 2, down * box.height() / 2);
    }
}
