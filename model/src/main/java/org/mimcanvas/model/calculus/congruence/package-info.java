/** Structural congruence: equality of infinite unfoldings. */
@NullMarked
package org.mimcanvas.model.calculus.congruence;

import org.jspecify.annotations.NullMarked;
