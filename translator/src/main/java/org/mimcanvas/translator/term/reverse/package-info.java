/** From a term back to the map whose explicit translation it is. */
@NullMarked
package org.mimcanvas.translator.term.reverse;

import org.jspecify.annotations.NullMarked;
