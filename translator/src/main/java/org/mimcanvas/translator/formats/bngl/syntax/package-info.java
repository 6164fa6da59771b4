/** The text of a BNGL file, read into a checked model with BioNetGen's meaning. */
@NullMarked
package org.mimcanvas.translator.formats.bngl.syntax;

import org.jspecify.annotations.NullMarked;
