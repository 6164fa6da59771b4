/** The manual, shown in a window. */
@NullMarked
package org.mimcanvas.app.help;

import org.jspecify.annotations.NullMarked;
