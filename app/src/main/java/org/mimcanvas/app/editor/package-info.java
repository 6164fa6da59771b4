/** The canvas and its tools. */
@NullMarked
package org.mimcanvas.app.editor;

import org.jspecify.annotations.NullMarked;
