package org.mimcanvas.app.editor.tools;

import org.mimcanvas.app.editor.canvas.Pen;

/** Follows one gesture from its press. It ends in either a click or a drop, unless it is cancelled. */
public interface Tracker {
    Tracker NONE = new Tracker() {};

    default void drag(Pointer pointer) {}

    /** The button was released after a drag. */
    default void drop(Pointer pointer) {}

    /** The button was released where it was pressed. */
    default void click(Pointer pointer) {}

    /** Whether it goes on after the release, following the pointer until a second click. */
    default boolean lingers() {
        return false;
    }

    default void decorate(Pen pen) {}
}
