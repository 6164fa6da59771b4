/** The program's entry point. */
@NullMarked
package org.mimcanvas.app;

import org.jspecify.annotations.NullMarked;
