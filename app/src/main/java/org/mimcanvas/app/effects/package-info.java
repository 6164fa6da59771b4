/** Predicted effects as pictures: the coloured map and the heat map of a screen. No JavaFX. */
@NullMarked
package org.mimcanvas.app.effects;

import org.jspecify.annotations.NullMarked;
