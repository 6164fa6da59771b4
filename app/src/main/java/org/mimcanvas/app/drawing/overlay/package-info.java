/** What a run shows on top of a drawing. */
@NullMarked
package org.mimcanvas.app.drawing.overlay;

import org.jspecify.annotations.NullMarked;
