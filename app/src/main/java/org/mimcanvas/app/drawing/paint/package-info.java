/** The painter, its typeface, and the picture formats that implement it. */
@NullMarked
package org.mimcanvas.app.drawing.paint;

import org.jspecify.annotations.NullMarked;
