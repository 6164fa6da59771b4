package org.mimcanvas.app.drawing.route;

import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.diagram.Point;

/** What is on the map already. A route depends on nothing but the answers that it gets here. */
public interface Surroundings {
    ObstacleMap within(Rect area);

    /** What a run costs for the boxes in its way, lines aside. It is cheap to ask, however long the run. */
    int costOfBoxes(Point a, Point b);

    /** The largest area, in square pixels, that is worth searching for one line. */
    double budget();

    /** Any number that tells this line from its neighbours, and is the same each time. */
    int variety();
}
