/** From a diagram to its network and its term, under each interpretation. */
@NullMarked
package org.mimcanvas.translator;

import org.jspecify.annotations.NullMarked;
