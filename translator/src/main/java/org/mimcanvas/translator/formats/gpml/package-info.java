/** GPML, the format of PathVisio and WikiPathways, read into glyphs and written from them. */
@NullMarked
package org.mimcanvas.translator.formats.gpml;

import org.jspecify.annotations.NullMarked;
