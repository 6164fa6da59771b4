/** An open document as the window sees it: its value, history, selection and the work that follows it. */
@NullMarked
package org.mimcanvas.app.document;

import org.jspecify.annotations.NullMarked;
