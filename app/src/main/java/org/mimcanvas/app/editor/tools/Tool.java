package org.mimcanvas.app.editor.tools;

import javafx.scene.Cursor;
import org.mimcanvas.app.editor.canvas.Pen;

/** One way of answering the pointer. */
public interface Tool {
    /** What the tool expects next, for the status bar. */
    String hint();

    Tracker press(Pointer pointer);

    /** The pointer has moved with no button down. */
    default Cursor hover(Pointer pointer) {
        return Cursor.CROSSHAIR;
    }

    /** The pointer has left the canvas, or has been pressed. */
    default void leave() {}

    default void decorate(Pen pen) {}
}
