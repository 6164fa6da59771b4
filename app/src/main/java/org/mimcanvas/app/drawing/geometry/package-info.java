/** Rectangles, polylines and compass directions. */
@NullMarked
package org.mimcanvas.app.drawing.geometry;

import org.jspecify.annotations.NullMarked;
