/** Orthogonal routing among obstacles. It knows geometry alone, and nothing of what a line means. */
@NullMarked
package org.mimcanvas.app.drawing.route;

import org.jspecify.annotations.NullMarked;
