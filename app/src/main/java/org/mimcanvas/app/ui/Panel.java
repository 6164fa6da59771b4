package org.mimcanvas.app.ui;

import java.util.List;
import javafx.scene.Node;

/** A part of one document's tab: its editor, or one of the panels below that. Its constructor is cheap. */
public interface Panel {
    /** Called once, when the panel is first shown. */
    Node createView();

    /** What it adds to the menus while its document is the active one. Called once. */
    default List<Command> commands() {
        return List.of();
    }

    /** A hidden panel does no work that it can put off. The panel that leaves is told before the one that comes. */
    default void setShowing(boolean showing) {}

    /** The document has been closed. */
    default void close() {}
}
