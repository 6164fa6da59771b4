/** What a diagram looks like: its figures, their layout, and pictures of them. No JavaFX, and no display. */
@NullMarked
package org.mimcanvas.app.drawing;

import org.jspecify.annotations.NullMarked;
