/** Rule-based models in the BioNetGen language, opened as maps and written from them. */
@NullMarked
package org.mimcanvas.translator.formats.bngl;

import org.jspecify.annotations.NullMarked;
