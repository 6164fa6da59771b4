/** Semantic, weak and strong consistency, with witnesses, and the repair of a weakly consistent term. */
@NullMarked
package org.mimcanvas.model.calculus.consistency;

import org.jspecify.annotations.NullMarked;
