/** Deterministic and stochastic runs, plotted, with sliders, measurements and fits. */
@NullMarked
package org.mimcanvas.app.panels.timecourse;

import org.jspecify.annotations.NullMarked;
