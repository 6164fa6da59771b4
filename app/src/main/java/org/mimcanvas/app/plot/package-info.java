/** Curves as a plot: one description, without JavaFX, for the screen and for every image format. */
@NullMarked
package org.mimcanvas.app.plot;

import org.jspecify.annotations.NullMarked;
