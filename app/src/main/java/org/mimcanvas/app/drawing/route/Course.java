package org.mimcanvas.app.drawing.route;

import org.mimcanvas.app.drawing.geometry.Polyline;

/** A route and what it costs, its length included. */
record Course(Polyline path, int cost) {}
