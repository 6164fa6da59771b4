/** Terms of the MIM calculus (Barbuti, Maggiolo-Schettini, Milazzo, Pardini and Rama, 2009). */
@NullMarked
package org.mimcanvas.model.calculus;

import org.jspecify.annotations.NullMarked;
