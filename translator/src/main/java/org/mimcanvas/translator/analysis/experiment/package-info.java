/** Explores, simulates and scans a diagram or a term: what the commands and the panels both call. */
@NullMarked
package org.mimcanvas.translator.analysis.experiment;

import org.jspecify.annotations.NullMarked;
