/** The network-free simulator, which runs a combinatorial map from its rules. */
@NullMarked
package org.mimcanvas.translator.simulation.free;

import org.jspecify.annotations.NullMarked;
