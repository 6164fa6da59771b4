/** Knock-outs and other changes that leave the drawing alone, and the experiments that are made of them. */
@NullMarked
package org.mimcanvas.model.diagram.change;

import org.jspecify.annotations.NullMarked;
