/** A map as MIMML and GPML both describe it: boxes, and lines with heads, to which no meaning is attached yet. */
@NullMarked
package org.mimcanvas.translator.formats.glyphs;

import org.jspecify.annotations.NullMarked;
