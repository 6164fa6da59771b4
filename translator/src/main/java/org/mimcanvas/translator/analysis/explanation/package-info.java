/** Why a state is reached, as the few steps that it needs; or why not, back to the roots. */
@NullMarked
package org.mimcanvas.translator.analysis.explanation;

import org.jspecify.annotations.NullMarked;
