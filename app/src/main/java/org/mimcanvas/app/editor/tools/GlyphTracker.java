package org.mimcanvas.app.editor.tools;

import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Pin;
import org.mimcanvas.model.diagram.edit.LineEnd;

/** Drags a modifier's label, a source, a sink or an isolated dot. */
final class GlyphTracker extends EditTracker {
    private final LineEnd end;

    GlyphTracker(Workspace workspace, LineEnd end) {
        super(workspace, "Move");
        this.end = end;
    }

    @Override
    Diagram result(Pointer pointer) {
        return workspace
                .diagram()
                .with(RoutePinning.pin(workspace.drawing(), end, new Pin.Free(workspace.snap(pointer))));
    }
}
