/** The term of a diagram, and the editor for a term of one's own. */
@NullMarked
package org.mimcanvas.app.panels.term;

import org.jspecify.annotations.NullMarked;
