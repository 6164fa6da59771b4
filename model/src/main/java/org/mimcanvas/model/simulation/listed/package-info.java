/** The fast simulator, for a network that is listed. */
@NullMarked
package org.mimcanvas.model.simulation.listed;

import org.jspecify.annotations.NullMarked;
