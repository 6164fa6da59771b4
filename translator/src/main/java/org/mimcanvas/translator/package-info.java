/** The compiled model: a diagram or a term with its network, its term and its steps. */
@NullMarked
package org.mimcanvas.translator;

import org.jspecify.annotations.NullMarked;
