package org.mimcanvas.app.editor.tools;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.app.drawing.Figure;
import org.mimcanvas.app.drawing.Hit;
import org.mimcanvas.app.drawing.geometry.Direction;
import org.mimcanvas.app.drawing.geometry.Polyline;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.editor.canvas.MapCanvas;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Pin;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.edit.LineEnd;

/**
 * Drags one segment of an orthogonal line sideways. An end of the line slides along with it for as long as it can stay
 * on what it is attached to; after that the line gets a step.
 */
final class SegmentTracker extends EditTracker {
    /** The length of the piece that is left at an end that cannot slide. */
    private static final double STUB = 20;

    private final Drawing drawing;
    private final Line line;
    private final int path;
    private final int segment;
    private final Polyline course;
    private final boolean horizontal;

    SegmentTracker(Workspace workspace, Line line, Hit hit) {
        super(workspace, "Move line");
        this.line = line;
        drawing = workspace.drawing();
        path = hit.path();
        segment = hit.segment();
        course = drawing.figure(line.id()).paths().get(path);
        horizontal = course.direction(segment).isHorizontal();
    }

    @Override
    Diagram result(Pointer pointer) {
        double level = level(pointer);
        if (level == across(course.points().get(segment))) {
            return workspace.diagram();
        }
        List<Point> points = new ArrayList<>(course.points().subList(0, segment));
        Line pinned = line;
        for (End end : End.values()) {
            boolean outermost = segment == (end == End.FROM ? 0 : course.segments() - 1);
            Point corner = course.points().get(end == End.FROM ? segment : segment + 1);
            LineEnd lineEnd = new LineEnd(pinned, path, end);
            Pin slid = outermost ? pinAt(lineEnd, moved(corner, level)) : null;
            points.addAll(outermost && slid == null ? step(end, level) : List.of(moved(corner, level)));
            pinned = lineEnd.pinned(slid != null ? slid : held(lineEnd));
        }
        points.addAll(course.points().subList(segment + 2, course.points().size()));
        return Courses.rerouted(drawing, pinned, path, Polyline.simplified(points));
    }

    /** Level with a neighbouring parallel segment if it is near, so that a step can be taken out again. */
    private double level(Pointer pointer) {
        double wanted = across(pointer.at());
        return course.points().stream()
                .map(this::across)
                .filter(level -> !pointer.alt() && Math.abs(level - wanted) < workspace.reach())
                .findFirst()
                .orElseGet(() -> workspace.snap(wanted, pointer));
    }

    /** The points from an end that stays to the moved segment, in the line's order. */
    private List<Point> step(End end, double level) {
        Point tip = course.end(end);
        double stub = Math.min(STUB, course.length(segment) / 3);
        Point turn = course.direction(segment).move(tip, end == End.FROM ? stub : -stub);
        return end == End.FROM ? List.of(tip, turn, moved(turn, level)) : List.of(moved(turn, level), turn, tip);
    }

    /** The pin that keeps an end where it is. One on a line's own bullet needs none, and follows the bullet. */
    private @Nullable Pin held(LineEnd end) {
        return end.pin() != null ? end.pin() : pinAt(end, course.end(end.end()));
    }

    /** Null if the end cannot be there. */
    private @Nullable Pin pinAt(LineEnd end, Point point) {
        Figure host = drawing.find(end.host());
        if (host == null) {
            Point tip = course.end(end.end());
            Point centre = drawing.figure(line.id()).glyphs().stream()
                    .filter(glyph -> glyph.end() == end.end())
                    .map(glyph -> glyph.box().centre())
                    .findFirst()
                    .orElse(tip);
            return new Pin.Free(centre.plus(point.x() - tip.x(), point.y() - tip.y()));
        }
        Rect box = host.box();
        if (box != null) {
            boolean stays = point.equals(course.end(end.end()));
            boolean fits = Math.abs(across(point) - across(box.centre()))
                    <= (horizontal ? box.height() : box.width()) / 2 - MapCanvas.GRID / 2;
            Direction outward = end.end() == End.FROM
                    ? course.direction(0)
                    : course.direction(course.segments() - 1).opposite();
            return stays || fits ? Courses.onBox(box, outward.move(point, STUB), point) : null;
        }
        Polyline hostPath = host.paths().get(0);
        boolean onIt = hostPath.nearest(point).point().distance(point) < 0.5;
        boolean onOwnBullet = end.isOnBullet(drawing.diagram())
                && host.bullet() != null
                && host.bullet().distance(course.end(end.end())) < 1;
        return onIt && !onOwnBullet ? new Pin.OnLine(Courses.fraction(hostPath, point)) : null;
    }

    private double across(Point point) {
        return horizontal ? point.y() : point.x();
    }

    private Point moved(Point point, double level) {
        return horizontal ? new Point(point.x(), level) : new Point(level, point.y());
    }
}
