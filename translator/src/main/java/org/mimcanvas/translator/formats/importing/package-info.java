/** Reads glyphs as a reader of the map would, and makes a diagram of them. */
@NullMarked
package org.mimcanvas.translator.formats.importing;

import org.jspecify.annotations.NullMarked;
