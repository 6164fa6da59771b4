package org.mimcanvas.app.editor.tools;

import javafx.scene.Cursor;
import org.mimcanvas.app.editor.canvas.Pen;
import org.mimcanvas.model.diagram.Point;

/** A small grip on the selected element. */
interface Handle {
    Point at();

    Cursor cursor();

    void paint(Pen pen);

    Tracker track(Workspace workspace);
}
