/** The combinatorial interpretation: a line applies to every instance of its ends, in whatever complex. */
@NullMarked
package org.mimcanvas.translator.combinatorial;

import org.jspecify.annotations.NullMarked;
