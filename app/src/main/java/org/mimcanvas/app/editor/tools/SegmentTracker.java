package org.mimcanvas.app.editor.tools;

import java.util.ArrayList;
import java.util.Collections;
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
 * on what it is attached to. After that it goes round to the next side of its box, or else the line gets a step.
 */
final class SegmentTracker extends EditTracker {
    /** The length of the piece that is left at an end that cannot slide. The longest head fits on it. */
    private static final double STUB = 30;

    /**
     * How the line goes on from the moved segment to one of its ends.
     *
     * @param points in order from the segment, to the tip
     */
    private record Tail(List<Point> points, @Nullable Pin pin) {}

    private final Drawing drawing;
    private final Line line;
    private final int path;
    private final int segment;
    private final Polyline course;
    private final boolean horizontal;

    SegmentTracker(Workspace workspace, Drawing drawing, Line line, Hit hit) {
        super(workspace, "Move line");
        this.line = line;
        this.drawing = drawing;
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
        LineEnd start = new LineEnd(line, path, End.FROM);
        Tail before = tail(start, level);
        LineEnd end = new LineEnd(start.pinned(before.pin()), path, End.TO);
        Tail after = tail(end, level);
        List<Point> points = new ArrayList<>(before.points());
        Collections.reverse(points);
        points.addAll(after.points());
        return RoutePinning.rerouted(drawing, end.pinned(after.pin()), path, Polyline.simplified(points));
    }

    private Tail tail(LineEnd end, double level) {
        List<Point> points = new ArrayList<>(
                end.end() == End.TO ? course.points() : course.reversed().points());
        int index = end.end() == End.TO ? segment + 1 : course.segments() - segment;
        Point far = points.get(index - 1);
        Point corner = points.get(index);
        List<Point> rest = points.subList(index + 1, points.size());
        Figure host = drawing.find(end.host());
        Rect box = host == null ? null : host.box();
        if (rest.isEmpty()) {
            Pin slid = pinAt(end, moved(corner, level));
            if (slid != null) {
                return new Tail(List.of(moved(corner, level)), slid);
            }
            Tail round = box == null ? null : intoSide(box, moved(box.centre(), level));
            Point turn = Direction.between(corner, far).move(corner, Math.min(STUB, course.length(segment) / 3));
            return round != null ? round : new Tail(List.of(moved(turn, level), turn, corner), held(end));
        }
        Tail direct = rest.size() == 1 && box != null && fits(box, level) ? intoSide(box, moved(far, level)) : null;
        if (direct != null) {
            return new Tail(direct.points().subList(1, 2), direct.pin());
        }
        points.set(index, moved(corner, level));
        return new Tail(points.subList(index, points.size()), held(end));
    }

    /** Straight from the point to the box. Null if that leaves no room for a head, or another line is there. */
    private @Nullable Tail intoSide(Rect box, Point from) {
        Point tip = box.nearest(from);
        boolean taken = drawing.figuresIn(Rect.around(tip, STUB, STUB)).stream()
                .flatMap(figure -> figure.paths().stream())
                .filter(other -> !other.equals(course))
                .anyMatch(other -> other.distance(tip) < MapCanvas.GRID);
        return taken || tip.distance(from) < STUB
                ? null
                : new Tail(List.of(from, tip), RoutePinning.onBox(box, from, tip));
    }

    private boolean fits(Rect box, double level) {
        return Math.abs(level - across(box.centre()))
                <= (horizontal ? box.height() : box.width()) / 2 - MapCanvas.GRID / 2;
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
            Direction outward = end.end() == End.FROM
                    ? course.direction(0)
                    : course.direction(course.segments() - 1).opposite();
            return stays || fits(box, across(point)) ? RoutePinning.onBox(box, outward.move(point, STUB), point) : null;
        }
        Polyline hostPath = host.paths().get(0);
        boolean onIt = hostPath.distance(point) < 0.5;
        boolean onOwnBullet = end.isOnBullet(drawing.diagram())
                && host.bullet() != null
                && host.bullet().distance(course.end(end.end())) < 1;
        return onIt && !onOwnBullet ? new Pin.OnLine(RoutePinning.fraction(hostPath, point)) : null;
    }

    private double across(Point point) {
        return horizontal ? point.y() : point.x();
    }

    private Point moved(Point point, double level) {
        return horizontal ? new Point(point.x(), level) : new Point(level, point.y());
    }
}
