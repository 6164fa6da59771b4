package org.mimcanvas.app.editor.tools;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.app.drawing.geometry.Polyline;
import org.mimcanvas.app.editor.canvas.MapCanvas;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Pin;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Route;
import org.mimcanvas.model.diagram.edit.Dependencies;
import org.mimcanvas.model.diagram.edit.LineEnd;

/**
 * Keeps what rests on a line in its place when an edit changes that line's length. A diagram holds such places as
 * fractions, so without this, moving one species would shift every branch along a long trunk.
 */
final class RouteKeeper {
    /** Each round settles one more level of lines on lines. */
    private static final int ROUNDS = 4;

    private static final double NEAR = 0.01;

    private final Drawing before;
    private final Diagram edited;

    private RouteKeeper(Drawing before, Diagram edited) {
        this.before = before;
        this.edited = edited;
    }

    /** The edit must have added and removed nothing. */
    static Diagram of(Drawing before, Diagram edited) {
        RouteKeeper steadying = new RouteKeeper(before, edited);
        List<Line> affected = steadying.affected();
        List<Line> hosts = affected.stream().filter(steadying::carriesPlaces).toList();
        Diagram steady = edited;
        for (int round = 0; round < ROUNDS && !hosts.isEmpty(); round++) {
            Diagram next = steadying.repinned(hosts, before.preview(steady));
            if (next.equals(steady)) {
                break;
            }
            steady = next;
        }
        return StraightLines.kept(
                before,
                steady,
                affected.stream().filter(steadying::isNotReshaped).toList());
    }

    /** The lines that the edit may have reshaped. */
    private List<Line> affected() {
        Diagram old = before.diagram();
        List<String> changed = edited.changedFrom(old).stream().map(Element::id).toList();
        return Dependencies.withUsers(old, changed).stream()
                .map(old::get)
                .filter(Line.class::isInstance)
                .map(Line.class::cast)
                .toList();
    }

    /** Whether the edit has kept the line's pins, and has at most shifted its bends. */
    private boolean isNotReshaped(Line line) {
        Route route = ((Line) edited.get(line.id())).route();
        List<Point> was = line.route().bends();
        List<Point> is = route.bends();
        return was.size() == is.size()
                && IntStream.range(0, was.size())
                        .allMatch(i -> Math.abs(was.get(i).distance(was.get(0))
                                        - is.get(i).distance(is.get(0)))
                                < NEAR)
                && Stream.of(End.values())
                        .allMatch(end ->
                                Objects.equals(route.pin(end), line.route().pin(end)));
    }

    private boolean carriesPlaces(Line line) {
        return line.route().bullet() != null
                || line.route().mark() != null
                || !riders(line).isEmpty();
    }

    private Diagram repinned(List<Line> hosts, Drawing now) {
        Map<String, Line> lines = new LinkedHashMap<>();
        for (Line host : hosts) {
            Polyline was = RoutePinning.pathOf(before, host.id());
            Polyline is = RoutePinning.pathOf(now, host.id());
            if (isCarried(was, is)) {
                continue;
            }
            Line line = latest(lines, host.id());
            Route route = line.route();
            lines.put(
                    host.id(),
                    line.withRoute(route.withBullet(kept(host.route().bullet(), route.bullet(), was, is))
                            .withMark(kept(host.route().mark(), route.mark(), was, is))));
            for (LineEnd rider : riders(host)) {
                LineEnd end = new LineEnd(latest(lines, rider.line().id()), rider.path(), rider.end());
                if (end.pin() instanceof Pin.OnLine pin && pin.equals(rider.pin())) {
                    lines.put(end.line().id(), end.pinned(new Pin.OnLine(samePlace(pin.at(), was, is))));
                }
            }
        }
        return edited.withAll(lines.values());
    }

    private Line latest(Map<String, Line> lines, String id) {
        return lines.getOrDefault(id, (Line) edited.get(id));
    }

    private List<LineEnd> riders(Line host) {
        return LineEnd.on(before.diagram(), host.id()).stream()
                .filter(end -> end.pin() instanceof Pin.OnLine)
                .toList();
    }

    /** Whether the line has moved as a whole, or not at all. What rests on it then goes along. */
    private static boolean isCarried(Polyline was, Polyline is) {
        double dx = is.start().x() - was.start().x();
        double dy = is.start().y() - was.start().y();
        return was.end().plus(dx, dy).distance(is.end()) < NEAR && Math.abs(was.length() - is.length()) < NEAR;
    }

    /** A place that the edit itself has set is left as it is. */
    private static @Nullable Double kept(@Nullable Double old, @Nullable Double set, Polyline was, Polyline is) {
        return old != null && old.equals(set) ? Double.valueOf(samePlace(old, was, is)) : set;
    }

    /** The fraction is kept if the line no longer passes the place, or would end there. */
    private static double samePlace(double fraction, Polyline was, Polyline is) {
        Point place = was.pointAt(fraction);
        boolean passes = is.distance(place) < 0.5;
        boolean crowded = Stream.of(End.values())
                .anyMatch(end -> is.end(end).distance(place)
                        < Math.min(MapCanvas.GRID, was.end(end).distance(place)) - NEAR);
        return passes && !crowded ? RoutePinning.fraction(is, place) : fraction;
    }
}
