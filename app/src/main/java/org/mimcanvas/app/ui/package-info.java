/** What the window, the editors and the panels share. */
@NullMarked
package org.mimcanvas.app.ui;

import org.jspecify.annotations.NullMarked;
