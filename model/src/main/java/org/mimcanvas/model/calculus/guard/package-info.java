/** What a compact guard stands for: its alternatives, listed, compared or picked out in a state. */
@NullMarked
package org.mimcanvas.model.calculus.guard;

import org.jspecify.annotations.NullMarked;
