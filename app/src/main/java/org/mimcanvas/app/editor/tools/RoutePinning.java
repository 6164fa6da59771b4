package org.mimcanvas.app.editor.tools;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.app.drawing.Figure;
import org.mimcanvas.app.drawing.geometry.Polyline;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.editor.canvas.MapCanvas;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Pin;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Route;
import org.mimcanvas.model.diagram.edit.LineEnd;
import org.mimcanvas.model.diagram.edit.Routes;

/** Turns places on the drawing into the pins and bends that a diagram keeps. */
final class RoutePinning {
    /** Fractions are kept to a hundredth of a pixel on a long line, which is short enough to read in a file. */
    private static final double PRECISION = 1e6;

    private RoutePinning() {}

    static Polyline pathOf(Drawing drawing, String line) {
        return drawing.figure(line).paths().get(0);
    }

    /** The drawing with the corners that one path of the line rounds off, if it is curved. */
    static Drawing angular(Drawing drawing, Line line, int path) {
        Route route = Routes.of(line, path);
        return route.curved()
                ? drawing.preview(drawing.diagram().with(Routes.with(line, path, route.withCurved(false))))
                : drawing;
    }

    static Point pointOf(Drawing drawing, LineEnd end) {
        List<Polyline> paths = drawing.figure(end.line().id()).paths();
        return paths.get(Math.min(end.path(), paths.size() - 1)).end(end.end());
    }

    /** The place on a line that is nearest to the pointer, on the grid along the line. */
    static Polyline.Spot along(Workspace workspace, String line, Pointer pointer) {
        Polyline path = pathOf(workspace.drawing(), line);
        Polyline.Spot near = path.nearest(pointer.at());
        Point point = near.point();
        Polyline.Spot spot = path.nearest(
                path.direction(near.segment()).isHorizontal()
                        ? new Point(workspace.snap(point.x(), pointer), point.y())
                        : new Point(point.x(), workspace.snap(point.y(), pointer)));
        double clear = Math.min(0.5, MapCanvas.GRID / path.length());
        return path.spotAt(rounded(Math.max(clear, Math.min(1 - clear, spot.fraction()))));
    }

    static double fraction(Polyline path, Point point) {
        return rounded(path.nearest(point).fraction());
    }

    /** On the side of the box that faces one point, level with another. */
    static Pin.OnBox onBox(Rect box, Point facing, Point level) {
        Point centre = box.centre();
        if (Math.abs(facing.x() - centre.x()) - box.width() / 2
                > Math.abs(facing.y() - centre.y()) - box.height() / 2) {
            return new Pin.OnBox(facing.x() < centre.x() ? -1 : 1, share(level.y() - centre.y(), box.height()));
        }
        return new Pin.OnBox(share(level.x() - centre.x(), box.width()), facing.y() < centre.y() ? -1 : 1);
    }

    /** The line with one end pinned. A bond pinned at both ends shows its bullet only if that has a place too. */
    static Line pin(Drawing drawing, LineEnd end, @Nullable Pin pin) {
        Line line = end.pinned(pin);
        Route route = line.route();
        Figure figure = drawing.figure(line.id());
        if (route.start() != null && route.end() != null && route.bullet() == null && figure.bullet() != null) {
            return line.withRoute(route.withBullet(fraction(figure.paths().get(0), figure.bullet())));
        }
        return line;
    }

    /** The diagram with the line on a new course. What rests on the line stays as near to its place as it can. */
    static Diagram rerouted(Drawing drawing, Line line, int path, Polyline course) {
        return rerouted(drawing, line, path, course.bends(), course);
    }

    /** The same for a course that is a curve, and so does not run through its bends. */
    static Diagram rerouted(Drawing drawing, Line line, int path, List<Point> bends, Polyline course) {
        Line changed = Routes.with(line, path, Routes.of(line, path).withBends(bends));
        if (path > 0) {
            return drawing.diagram().with(changed);
        }
        Figure figure = drawing.figure(line.id());
        Route route = changed.route();
        if (figure.bullet() != null) {
            route = route.withBullet(resting(course, figure.bullet()));
        }
        if (figure.mark() != null && route.mark() != null) {
            route = route.withMark(resting(course, figure.mark()));
        }
        Map<String, Line> lines = new LinkedHashMap<>(Map.of(line.id(), changed.withRoute(route)));
        for (LineEnd end : LineEnd.on(drawing.diagram(), line.id())) {
            if (end.pin() instanceof Pin.OnLine) {
                LineEnd latest = new LineEnd(lines.getOrDefault(end.line().id(), end.line()), end.path(), end.end());
                lines.put(end.line().id(), latest.pinned(new Pin.OnLine(resting(course, pointOf(drawing, end)))));
            }
        }
        return drawing.diagram().withAll(lines.values());
    }

    /** The point's place on the course; if the course has left it, the place straight across, where there is one. */
    private static double resting(Polyline course, Point point) {
        if (course.isCurve()) {
            return fraction(course, point);
        }
        return IntStream.range(0, course.segments())
                .mapToObj(segment -> new Polyline(course.points().subList(segment, segment + 2))
                        .nearest(point)
                        .point())
                .filter(foot -> foot.distance(point) < 0.5
                        || course.points().stream().allMatch(corner -> corner.distance(foot) > 0.01))
                .min(Comparator.comparingDouble(point::distance))
                .map(foot -> fraction(course, foot))
                .orElseGet(() -> fraction(course, point));
    }

    /** Short of the corner, where a pin would not say which side the line leaves by. */
    private static double share(double offset, double extent) {
        double most = Math.max(0, 1 - 4 / extent);
        return rounded(Math.max(-most, Math.min(most, 2 * offset / extent)));
    }

    private static double rounded(double fraction) {
        return Math.round(fraction * PRECISION) / PRECISION;
    }
}
