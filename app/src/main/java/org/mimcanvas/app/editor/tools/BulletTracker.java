package org.mimcanvas.app.editor.tools;

import java.util.ArrayList;
import java.util.List;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Pin;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.edit.LineEnd;

/** Slides a line's bullet along it, with the lines that end there. */
final class BulletTracker extends EditTracker {
    private final Line line;
    private final boolean own;
    private final List<LineEnd> riders;

    private BulletTracker(Workspace workspace, Line line, Point dot, boolean own) {
        super(workspace, "Move bullet");
        this.line = line;
        this.own = own;
        riders = LineEnd.on(workspace.diagram(), line.id()).stream()
                .filter(end -> end.isOnBullet(workspace.diagram()) && (!own || end.pin() != null))
                .filter(end -> RoutePinning.pointOf(workspace.drawing(), end).distance(dot) < 1)
                .toList();
    }

    /** The dot is the line's own bullet or a further one, which exists only as the place where other lines end. */
    static Tracker of(Workspace workspace, Line line, Point dot) {
        Point bullet = workspace.drawing().figure(line.id()).bullet();
        return new BulletTracker(workspace, line, dot, bullet != null && bullet.distance(dot) < 1);
    }

    @Override
    Diagram result(Pointer pointer) {
        double at = RoutePinning.along(workspace, line.id(), pointer).fraction();
        List<Line> moved = new ArrayList<>();
        riders.forEach(end -> moved.add(RoutePinning.pin(workspace.drawing(), end, new Pin.OnLine(at))));
        if (own) {
            moved.add(line.withRoute(line.route().withBullet(at)));
        }
        return workspace.diagram().withAll(moved);
    }
}
