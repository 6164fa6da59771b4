/** The changes that are in force, what they are predicted to do, and the screen of knock-outs. */
@NullMarked
package org.mimcanvas.app.panels.whatif;

import org.jspecify.annotations.NullMarked;
