/** From a reaction system to its names and its strongly consistent term. */
@NullMarked
package org.mimcanvas.translator.term;

import org.jspecify.annotations.NullMarked;
