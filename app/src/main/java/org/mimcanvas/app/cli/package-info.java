/** The command line. */
@NullMarked
package org.mimcanvas.app.cli;

import org.jspecify.annotations.NullMarked;
