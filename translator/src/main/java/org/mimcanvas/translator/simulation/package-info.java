/** Explores, simulates and scans a diagram or a term: what the commands and the panels both call. */
@NullMarked
package org.mimcanvas.translator.simulation;

import org.jspecify.annotations.NullMarked;
