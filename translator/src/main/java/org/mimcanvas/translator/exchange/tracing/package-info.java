/** Turns a drawn diagram into a sketch that reads back with the same meaning. */
@NullMarked
package org.mimcanvas.translator.exchange.tracing;

import org.jspecify.annotations.NullMarked;
