/** Any source in any format, for the convert command and the window's exports alike. */
@NullMarked
package org.mimcanvas.app.convert;

import org.jspecify.annotations.NullMarked;
