package org.mimcanvas.app.editor.tools;

import javafx.scene.Cursor;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.BoxFigures;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.editor.canvas.MapCanvas;
import org.mimcanvas.app.editor.canvas.Pen;
import org.mimcanvas.model.diagram.Caption;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.diagram.Size;
import org.mimcanvas.model.diagram.Species;

/** A corner of a box; {@code east} and {@code south} are 1 or -1. The opposite corner stays where it is. */
record ResizeHandle(Element element, Rect box, int east, int south) implements Handle {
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
                double step = !workspace.snaps(pointer) ? 1 : element instanceof Species ? STEP : STEP / 2;
                double least = element instanceof Species ? STEP : STEP / 2;
                double width = Math.max(least, Math.round(east * (pointer.at().x() - fixed.x()) / step) * step);
                double height = Math.max(least, Math.round(south * (pointer.at().y() - fixed.y()) / step) * step);
                return before.with(resized(width, height, fixed.plus(east * width / 2, south * height / 2)));
            }
        };
    }

    private Element resized(double width, double height, Point centre) {
        if (element instanceof Species species) {
            return species.withSize(scaled(BoxFigures.sizeOf(species), width, height))
                    .withPosition(centre);
        }
        if (element instanceof Shape shape) {
            return shape.withSize(scaled(shape.size(), width, height)).withPosition(centre);
        }
        Caption caption = (Caption) element;
        return caption.withSize(scaled(caption.size(), width, height)).withPosition(centre);
    }

    /** The handles of a turned outline are on the upright box around it, so its own sides grow in proportion. */
    private Size scaled(@Nullable Size own, double width, double height) {
        double rotation = Math.toRadians(element.appearance().rotation());
        if (rotation == 0 || own == null) {
            return new Size(width, height);
        }
        boolean upright = Math.abs(Math.cos(rotation)) >= Math.abs(Math.sin(rotation));
        double across = width / box.width();
        double down = height / box.height();
        return new Size(
                Math.ceil(own.width() * (upright ? across : down) - 1e-6),
                Math.ceil(own.height() * (upright ? down : across) - 1e-6));
    }

    private Point corner(int across, int down) {
        return box.centre().plus(across * box.width() / 2, down * box.height() / 2);
    }
}
