/** The paper's reduction semantics, on any term. */
@NullMarked
package org.mimcanvas.model.calculus.reduction;

import org.jspecify.annotations.NullMarked;
