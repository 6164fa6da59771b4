/** A network as SBML, for other tools' ODE solvers and stochastic simulators. */
@NullMarked
package org.mimcanvas.translator.formats.sbml;

import org.jspecify.annotations.NullMarked;
