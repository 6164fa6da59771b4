package org.mimcanvas.app.document;

import java.util.Optional;

/** How a run that is shown on the map answers the pointer. */
public interface LineActions {
    LineActions NONE = new LineActions() {};

    /** An element was clicked, not dragged, with the Select tool. It is selected as usual afterwards. */
    default void click(String id) {}

    /** The last click has turned out to be the first of a double-click. */
    default void withdrawClick() {}

    /** What to say while the pointer rests on an element, such as why a line cannot fire. */
    default Optional<String> explain(String id) {
        return Optional.empty();
    }
}
