package org.mimcanvas.app.editor.tools;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.Figure;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.editor.canvas.MapCanvas;
import org.mimcanvas.app.editor.canvas.Pen;
import org.mimcanvas.model.diagram.Point;

/** Lines a box up with the boxes in view, by its middle or an edge, and failing that with the grid. */
final class Guides {
    /** A box that the moving one is level with, at {@code level}, after it has been shifted by {@code shift}. */
    private record Match(Rect other, double level, double shift) {}

    private final Workspace workspace;
    private final Predicate<String> standing;
    private final List<List<Point>> lines = new ArrayList<>();
    private List<Rect> boxes = List.of();
    private @Nullable Rect view;

    Guides(Workspace workspace, Predicate<String> standing) {
        this.workspace = workspace;
        this.standing = standing;
    }

    /** Where the box's centre should go. */
    Point snap(Rect box, Pointer pointer) {
        lines.clear();
        Match column =
                pointer.alt() ? null : match(box, List.of(rect -> rect.centre().x(), Rect::minX, Rect::maxX));
        Match row =
                pointer.alt() ? null : match(box, List.of(rect -> rect.centre().y(), Rect::minY, Rect::maxY));
        Point wanted = box.centre();
        Point centre = new Point(
                column == null ? workspace.snap(wanted.x(), pointer) : tidy(wanted.x() + column.shift()),
                row == null ? workspace.snap(wanted.y(), pointer) : tidy(wanted.y() + row.shift()));
        Rect placed = Rect.around(centre, box.width(), box.height());
        if (column != null) {
            Rect span = placed.union(column.other()).grown(MapCanvas.GRID);
            lines.add(List.of(new Point(column.level(), span.minY()), new Point(column.level(), span.maxY())));
        }
        if (row != null) {
            Rect span = placed.union(row.other()).grown(MapCanvas.GRID);
            lines.add(List.of(new Point(span.minX(), row.level()), new Point(span.maxX(), row.level())));
        }
        return centre;
    }

    void paint(Pen pen) {
        lines.forEach(line -> pen.dashedLine(line, Pen.Tone.GUIDE));
    }

    /** The first of the levels that any box is near decides; of boxes equally level, the nearest. */
    private @Nullable Match match(Rect box, List<ToDoubleFunction<Rect>> levels) {
        double reach = Math.min(MapCanvas.GRID / 2, workspace.reach());
        for (ToDoubleFunction<Rect> level : levels) {
            double own = level.applyAsDouble(box);
            Optional<Rect> best = boxesInView().stream()
                    .filter(other -> Math.abs(level.applyAsDouble(other) - own) < reach)
                    .min(Comparator.<Rect>comparingDouble(other -> Math.abs(level.applyAsDouble(other) - own))
                            .thenComparingDouble(other -> other.centre().distance(box.centre())));
            if (best.isPresent()) {
                double theirs = level.applyAsDouble(best.get());
                return new Match(best.get(), theirs, theirs - own);
            }
        }
        return null;
    }

    private List<Rect> boxesInView() {
        Rect visible = workspace.canvas().viewport().visible();
        if (!visible.equals(view)) {
            view = visible;
            boxes = workspace.drawing().figuresIn(visible).stream()
                    .filter(figure -> standing.test(figure.id()))
                    .map(Figure::box)
                    .filter(Objects::nonNull)
                    .toList();
        }
        return boxes;
    }

    /** Without the noise of floating point, which would show in the file. */
    private static double tidy(double coordinate) {
        return Math.round(coordinate * 1000) / 1000.0;
    }
}
