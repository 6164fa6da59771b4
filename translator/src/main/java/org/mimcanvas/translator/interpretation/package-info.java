/** From a diagram to its rule model under each interpretation, and from that model's complexes back to the drawing. */
@NullMarked
package org.mimcanvas.translator.interpretation;

import org.jspecify.annotations.NullMarked;
