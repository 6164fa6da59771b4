/** A Molecular Interaction Map as an immutable value, and its graph. */
@NullMarked
package org.mimcanvas.model.diagram;

import org.jspecify.annotations.NullMarked;
