package org.mimcanvas.app.editor.tools;

import org.mimcanvas.model.diagram.Diagram;

/** A drag that shows its result as it goes, and makes it one undoable step when it ends. */
abstract class EditTracker implements Tracker {
    final Workspace workspace;
    private final String label;

    EditTracker(Workspace workspace, String label) {
        this.workspace = workspace;
        this.label = label;
    }

    /** The diagram as it would be if the drag ended here. */
    abstract Diagram result(Pointer pointer);

    @Override
    public final void drag(Pointer pointer) {
        workspace.canvas().preview(workspace.steadied(result(pointer)));
    }

    @Override
    public void drop(Pointer pointer) {
        workspace.commit(label, workspace.landed(result(pointer)));
    }
}
