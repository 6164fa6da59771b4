package org.mimcanvas.app.editor.tools;

import java.util.Comparator;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.app.drawing.Hit;
import org.mimcanvas.app.drawing.geometry.Polyline;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Route;
import org.mimcanvas.model.diagram.edit.Routes;

/** Bends a curved line, by dragging the nearest part of the course whose corners it rounds off. */
final class CurveTracker extends EditTracker {
    private final EditTracker inner;
    private final Point offset;

    private CurveTracker(Workspace workspace, EditTracker inner, Point offset) {
        super(workspace, "Move line");
        this.inner = inner;
        this.offset = offset;
    }

    static Tracker of(Workspace workspace, Line line, Hit hit) {
        Route route = Routes.of(line, hit.path());
        Drawing angular = RoutePinning.angular(workspace.drawing(), line, hit.path());
        Polyline course = angular.figure(line.id()).paths().get(hit.path());
        Polyline.Spot near = course.nearest(hit.point());
        Point grip = route.straight()
                ? course.bends().stream()
                        .min(Comparator.comparingDouble(hit.point()::distance))
                        .orElse(near.point())
                : near.point();
        Hit gripped = new Hit(hit.id(), hit.part(), grip, hit.path(), near.segment(), hit.end());
        EditTracker inner = route.straight()
                ? new BendTracker(workspace, angular, line, gripped)
                : new SegmentTracker(workspace, angular, line, gripped);
        return new CurveTracker(
                workspace, inner, grip.plus(-hit.point().x(), -hit.point().y()));
    }

    @Override
    Diagram result(Pointer pointer) {
        return inner.result(new Pointer(
                pointer.at().plus(offset.x(), offset.y()),
                pointer.shift(),
                pointer.shortcut(),
                pointer.alt(),
                pointer.clicks()));
    }
}
