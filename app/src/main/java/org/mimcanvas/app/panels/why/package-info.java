/** Why something happens, as a small diagram of the steps that it needs; or why it never does. */
@NullMarked
package org.mimcanvas.app.panels.why;

import org.jspecify.annotations.NullMarked;
