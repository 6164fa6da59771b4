/** Many runs on many threads, their mean and deviation, and their table. */
@NullMarked
package org.mimcanvas.model.simulation.ensemble;

import org.jspecify.annotations.NullMarked;
