/** Shows a drawing on the screen, sharply and at a cost that depends only on what is in view. */
@NullMarked
package org.mimcanvas.app.editor.canvas;

import org.jspecify.annotations.NullMarked;
