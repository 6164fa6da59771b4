/** Differential equations: a stiff solver, its sparse linear algebra, and steady states. */
@NullMarked
package org.mimcanvas.model.simulation.ode;

import org.jspecify.annotations.NullMarked;
