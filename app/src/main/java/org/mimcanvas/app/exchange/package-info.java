/** The exports that need a diagram's drawing as well as its meaning. */
@NullMarked
package org.mimcanvas.app.exchange;

import org.jspecify.annotations.NullMarked;
