/** A term as a reaction system, so that whatever runs or searches a diagram does the same for a term. */
@NullMarked
package org.mimcanvas.model.simulation;

import org.jspecify.annotations.NullMarked;
