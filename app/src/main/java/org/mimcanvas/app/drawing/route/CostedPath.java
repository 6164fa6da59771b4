package org.mimcanvas.app.drawing.route;

import org.mimcanvas.app.drawing.geometry.Polyline;

/** A route and what it costs, its length included. */
record CostedPath(Polyline path, int cost) {
    /** A course that pays this much beyond its length runs through a box or along another line. */
    private static final int BLOCKED = 700;

    boolean isBlocked() {
        return cost - path.length() >= BLOCKED;
    }
}
