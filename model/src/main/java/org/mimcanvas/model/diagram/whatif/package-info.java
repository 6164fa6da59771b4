/** What changes name in a diagram, and the diagram that they make of it. */
@NullMarked
package org.mimcanvas.model.diagram.whatif;

import org.jspecify.annotations.NullMarked;
