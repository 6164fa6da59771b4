package org.mimcanvas.app.editor.tools;

import javafx.scene.Cursor;
import org.mimcanvas.app.editor.canvas.Pen;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.edit.LineEnd;

/** An end of a line. */
record EndHandle(LineEnd end, Point at) implements Handle {
    @Override
    public Cursor cursor() {
        return Cursor.HAND;
    }

    @Override
    public void paint(Pen pen) {
        pen.roundHandle(at);
    }

    @Override
    public Tracker track(Workspace workspace) {
        boolean hasGlyph = end.host() == null && !(end.line() instanceof InertLine);
        return hasGlyph ? new GlyphTracker(workspace, end) : new EndTracker(workspace, end);
    }
}
