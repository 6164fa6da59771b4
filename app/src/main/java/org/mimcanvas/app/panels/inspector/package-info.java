/** The fields of what is selected. */
@NullMarked
package org.mimcanvas.app.panels.inspector;

import org.jspecify.annotations.NullMarked;
