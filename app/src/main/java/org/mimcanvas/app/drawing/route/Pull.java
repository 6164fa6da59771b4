package org.mimcanvas.app.drawing.route;

import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.diagram.Point;

/**
 * Roughly where a line that attaches to this one comes from, so that this one can make it easy to reach.
 *
 * @param span where else it could come from as easily, since its far end may lie anywhere on a line
 * @param vague whether too little is known of the place to line anything up with it
 * @param onBullet whether it ends on the bullet, and not on the line
 */
public record Pull(Point from, Rect span, boolean vague, boolean onBullet) {}
