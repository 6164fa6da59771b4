/** What the pointer does on the canvas. A tool answers a press with a tracker, which previews a drag and commits it as one edit. */
@NullMarked
package org.mimcanvas.app.editor.tools;

import org.jspecify.annotations.NullMarked;
