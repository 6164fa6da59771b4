package org.mimcanvas.app.editor;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mimcanvas.app.drawing.BoxFigures;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.route.GridAxis;
import org.mimcanvas.app.editor.canvas.MapCanvas;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Settings;
import org.mimcanvas.model.diagram.edit.Paste;

/** Finds room for what is pasted: the nearest place where it covers no box and no line of the map. */
final class PastePlacement {
    private static final double GAP = 2 * MapCanvas.GRID;

    /** So many steps are tried in each direction. They grow with what is pasted. */
    private static final int REACH = 15;

    private PastePlacement() {}

    /** How far to move the new elements. */
    static Point shift(Drawing map, Paste paste, Optional<Point> pointer, Rect view) {
        Drawing alone = Drawing.of(Diagram.of(
                Settings.DEFAULT,
                paste.added().stream()
                        .map(paste.diagram()::get)
                        .filter(element ->
                                !(element instanceof Line) || element.links().isEmpty())
                        .filter(element -> !BoxFigures.isState(element))
                        .toList()));
        if (alone.figures().isEmpty()) {
            return new Point(0, 0);
        }
        Rect all = alone.bounds();
        Point goal = pointer.orElse(view.intersects(all) ? all.centre() : view.centre());
        Point wanted = goal.plus(-all.centre().x(), -all.centre().y());
        double stepX = Math.max(GAP, GridAxis.snap(all.width() / 4));
        double stepY = Math.max(GAP, GridAxis.snap(all.height() / 4));
        int side = 2 * REACH + 1;
        return IntStream.range(0, side * side)
                .mapToObj(i -> new Point((REACH - i % side) * stepX, (REACH - i / side) * stepY))
                .sorted(Comparator.comparingDouble(new Point(0, 0)::distance))
                .map(step -> step.plus(GridAxis.snap(wanted.x()), GridAxis.snap(wanted.y())))
                .filter(shift -> isFree(map, all.moved(shift.x(), shift.y())))
                .findFirst()
                .orElseGet(() -> new Point(
                        GridAxis.snap(wanted.x()), GridAxis.snap(map.bounds().maxY() + 2 * GAP - all.minY())));
    }

    /** There is room inside a compartment. */
    private static boolean isFree(Drawing map, Rect area) {
        Rect room = area.grown(GAP - 3);
        return map.figuresIn(room).stream()
                .allMatch(figure -> !figure.touches(room)
                        || (BoxFigures.isScenery(figure.element())
                                && figure.bounds().contains(room)));
    }
}
