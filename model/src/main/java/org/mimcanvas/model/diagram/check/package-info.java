/** What is wrong with a diagram, and what its author would want to know. */
@NullMarked
package org.mimcanvas.model.diagram.check;

import org.jspecify.annotations.NullMarked;
