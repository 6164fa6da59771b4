/** Turns a drawn diagram into glyphs that read back with the same meaning. */
@NullMarked
package org.mimcanvas.translator.formats.exporting;

import org.jspecify.annotations.NullMarked;
