/** A diagram or a term, run one step at a time, and the traces of such runs. */
@NullMarked
package org.mimcanvas.translator.analysis.stepping;

import org.jspecify.annotations.NullMarked;
