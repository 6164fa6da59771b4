/** The reading and writing of XML that MIMML and GPML share. */
@NullMarked
package org.mimcanvas.translator.formats.xml;

import org.jspecify.annotations.NullMarked;
