/** Reads a sketch as a reader of the map would, and makes a diagram of it. */
@NullMarked
package org.mimcanvas.translator.exchange.meaning;

import org.jspecify.annotations.NullMarked;
