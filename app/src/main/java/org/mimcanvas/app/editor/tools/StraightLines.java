package org.mimcanvas.app.editor.tools;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.app.drawing.Figure;
import org.mimcanvas.app.drawing.geometry.Direction;
import org.mimcanvas.app.drawing.geometry.Polyline;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.editor.canvas.MapCanvas;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Pin;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.edit.LineEnd;

/** Keeps a straight line plain when an end moves: it loses waypoints that never showed, and a branch slides along. */
final class StraightLines {
    private StraightLines() {}

    /** The lines are those that the edit carries along, as they were before it. */
    static Diagram kept(Drawing before, Diagram edited, Collection<Line> affected) {
        List<Line> straight = affected.stream()
                .filter(line -> !line.route().straight())
                .filter(line -> RoutePinning.pathOf(before, line.id()).segments() == 1)
                .toList();
        List<Line> plain = straight.stream()
                .filter(line -> !line.route().bends().isEmpty())
                .map(line -> (Line) edited.get(line.id()))
                .map(line -> line.withRoute(line.route().withBends(List.of())))
                .toList();
        List<Line> branches =
                straight.stream().filter(line -> line.branch() != null).toList();
        Diagram cleared = plain.isEmpty() ? edited : edited.withAll(plain);
        List<Line> slanting =
                affected.stream().filter(line -> line.route().straight()).toList();
        Diagram faced = slanting.isEmpty() ? cleared : faced(before, cleared, slanting);
        return branches.isEmpty() ? faced : slid(before, faced, branches);
    }

    /** An end that has come to lie on the far side of its box is freed, and so goes to the near side. */
    private static Diagram faced(Drawing before, Diagram edited, List<Line> slanting) {
        Drawing now = before.preview(edited);
        List<Line> freed = new ArrayList<>();
        for (Line old : slanting) {
            Line line = (Line) edited.get(old.id());
            for (End which : End.values()) {
                LineEnd end = new LineEnd(line, 0, which);
                if (end.pin() instanceof Pin.OnBox && runsIntoItsBox(now, end) && !runsIntoItsBox(before, end)) {
                    line = end.pinned(null);
                }
            }
            freed.add(line);
        }
        return edited.withAll(freed);
    }

    private static boolean runsIntoItsBox(Drawing drawing, LineEnd end) {
        Figure host = drawing.find(end.host());
        Rect box = host == null ? null : host.box();
        Polyline path = RoutePinning.pathOf(drawing, end.line().id());
        return box != null && box.grown(-0.1).contains((end.end() == End.FROM ? path : path.reversed()).along(0, 3));
    }

    private static Diagram slid(Drawing before, Diagram edited, List<Line> branches) {
        Drawing now = before.preview(edited);
        List<Line> slid = new ArrayList<>();
        for (Line old : branches) {
            Line line = (Line) edited.get(old.id());
            Branch branch = Objects.requireNonNull(old.branch());
            LineEnd joint = new LineEnd(line, 0, branch.shared());
            Point foot = foot(RoutePinning.pathOf(before, line.id()), now, joint, branch.trunk());
            if (foot != null && isFree(now, joint, branch.trunk(), foot)) {
                slid.add(joint.pinned(
                        new Pin.OnLine(RoutePinning.fraction(RoutePinning.pathOf(now, branch.trunk()), foot))));
            }
        }
        return edited.withAll(slid);
    }

    /** Where the joint has to be for the branch to run as it did. Null if it is there, or the trunk is not. */
    private static @Nullable Point foot(Polyline was, Drawing now, LineEnd joint, String trunk) {
        Polyline is = RoutePinning.pathOf(now, joint.line().id());
        if (is.segments() == 1
                || !(joint.pin() instanceof Pin.OnLine)
                || now.figure(trunk).path() == null) {
            return null;
        }
        End far = joint.end() == End.FROM ? End.TO : End.FROM;
        Direction out = Direction.between(was.end(joint.end()), was.end(far));
        double length = out.advance(is.end(joint.end()), is.end(far));
        Point foot = out.move(is.end(far), -length);
        Polyline course = RoutePinning.pathOf(now, trunk);
        boolean onTrunk = course.distance(foot) < 0.5
                && course.points().stream().allMatch(corner -> corner.distance(foot) >= MapCanvas.GRID);
        return onTrunk && length >= MapCanvas.GRID ? foot : null;
    }

    /** A joint may pass other branches, but no bullet or contingency: their order on the trunk has a meaning. */
    private static boolean isFree(Drawing now, LineEnd joint, String trunk, Point foot) {
        Rect swept = Rect.spanning(RoutePinning.pointOf(now, joint), foot).grown(2);
        Point bullet = now.figure(trunk).bullet();
        return (bullet == null || !swept.contains(bullet))
                && LineEnd.on(now.diagram(), trunk).stream()
                        .filter(other -> other.line().branch() == null
                                || !trunk.equals(other.line().branch().trunk()))
                        .noneMatch(other -> swept.contains(RoutePinning.pointOf(now, other)));
    }
}
