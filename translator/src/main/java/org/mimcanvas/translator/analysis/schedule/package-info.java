/** An experiment as stretches of time, in each of which the model stays as it is. */
@NullMarked
package org.mimcanvas.translator.analysis.schedule;

import org.jspecify.annotations.NullMarked;
