/** MIMML and GPML, read into sketches and written from them. */
@NullMarked
package org.mimcanvas.translator.exchange.xml;

import org.jspecify.annotations.NullMarked;
