/** The panel that steps a run on the drawing. */
@NullMarked
package org.mimcanvas.app.animation;

import org.jspecify.annotations.NullMarked;
