/** MIMc as text: the parser, and printers for each notation. */
@NullMarked
package org.mimcanvas.model.calculus.text;

import org.jspecify.annotations.NullMarked;
