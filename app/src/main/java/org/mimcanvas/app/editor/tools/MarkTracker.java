package org.mimcanvas.app.editor.tools;

import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Line;

/** Slides the in-trans mark along its line. */
final class MarkTracker extends EditTracker {
    private final Line line;

    MarkTracker(Workspace workspace, Line line) {
        super(workspace, "Move mark");
        this.line = line;
    }

    @Override
    Diagram result(Pointer pointer) {
        double at = RoutePinning.along(workspace, line.id(), pointer).fraction();
        return workspace.diagram().with(line.withRoute(line.route().withMark(at)));
    }
}
