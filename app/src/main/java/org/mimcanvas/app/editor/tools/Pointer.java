package org.mimcanvas.app.editor.tools;

import org.mimcanvas.model.diagram.Point;

/**
 * The pointer on the map, with the keys that are held.
 *
 * @param shortcut Ctrl, or Command on a Mac
 */
public record Pointer(Point at, boolean shift, boolean shortcut, boolean alt, int clicks) {
    boolean extendsSelection() {
        return shift || shortcut;
    }
}
