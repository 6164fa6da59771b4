/** A model's units, parameters and observables, and the values that follow from them. */
@NullMarked
package org.mimcanvas.model.kinetics;

import org.jspecify.annotations.NullMarked;
