/** The network-free simulator, which runs a rule model on its molecules. */
@NullMarked
package org.mimcanvas.model.simulation.networkfree;

import org.jspecify.annotations.NullMarked;
