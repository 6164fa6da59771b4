/** Stochastic runs, plotted. */
@NullMarked
package org.mimcanvas.app.panels.timecourse;

import org.jspecify.annotations.NullMarked;
