/** A diagram's errors and warnings. */
@NullMarked
package org.mimcanvas.app.panels.problems;

import org.jspecify.annotations.NullMarked;
