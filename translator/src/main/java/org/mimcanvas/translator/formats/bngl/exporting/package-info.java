/** Writes a map as the rules, and a network as the reactions, that BioNetGen gives the same meaning. */
@NullMarked
package org.mimcanvas.translator.formats.bngl.exporting;

import org.jspecify.annotations.NullMarked;
