package org.mimcanvas.app.drawing.route;

import org.mimcanvas.model.diagram.Point;

/**
 * Roughly where a line that attaches to this one comes from, so that this one can make it easy to reach.
 *
 * @param onBullet whether it ends on the bullet, and not on the line
 */
public record Pull(Point from, boolean onBullet) {}
