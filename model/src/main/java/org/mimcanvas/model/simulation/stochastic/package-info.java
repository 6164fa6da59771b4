/** What every exact stochastic simulator shares, and the plain one that runs any reaction system. */
@NullMarked
package org.mimcanvas.model.simulation.stochastic;

import org.jspecify.annotations.NullMarked;
