/** A diagram or a term, run one step at a time, and the traces of such runs. */
@NullMarked
package org.mimcanvas.translator.run;

import org.jspecify.annotations.NullMarked;
