/** What the editor does to a diagram, as functions from one value to the next. */
@NullMarked
package org.mimcanvas.model.diagram.edit;

import org.jspecify.annotations.NullMarked;
