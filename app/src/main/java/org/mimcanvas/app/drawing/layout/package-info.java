/** Arranges boxes on a coarse lattice so that the lines between them can be short and straight. */
@NullMarked
package org.mimcanvas.app.drawing.layout;

import org.jspecify.annotations.NullMarked;
