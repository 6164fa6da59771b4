/** Draws a rule-based model as a map, and keeps what cannot be drawn as cases. */
@NullMarked
package org.mimcanvas.translator.formats.bngl.mapping;

import org.jspecify.annotations.NullMarked;
