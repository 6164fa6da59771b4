/** MIMML, the NCI's format, read into glyphs and written from them. */
@NullMarked
package org.mimcanvas.translator.formats.mimml;

import org.jspecify.annotations.NullMarked;
